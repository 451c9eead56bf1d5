export const differs = true;
export const props = { query: '' };
export const steps = [
  { props: { query: '(min-width: 100px)' } },
  { props: { query: '(min-width: 9000px)' } },
];
