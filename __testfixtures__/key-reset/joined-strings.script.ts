export const differs = true;
export const props = { from: 'a-b', to: 'c' };
export const steps = [
  { click: 'p' },
  { props: { from: 'a', to: 'b-c' } },
  { props: { from: 'a:b', to: 'c' } },
  { click: 'p' },
  { props: { from: 'a', to: 'b:c' } },
];
