export const props = { saved: null };
export const steps = [
  { props: { saved: { name: 'a' } } },
  { type: 'b' },
  { props: { saved: { name: 'c' } } },
];
