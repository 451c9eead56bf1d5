export const props = { scope: 'a', more: false };
export const steps = [
  { type: 'hi', into: '#q' },
  { props: { more: true, scope: 'a' } },
  { wait: 200 },
];
export const differs = true;
