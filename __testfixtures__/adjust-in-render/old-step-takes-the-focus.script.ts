export const props = { open: true };
export const steps = [
  { click: 'Next' },
  { props: { open: false } },
  { focus: '#outside' },
  { props: { open: true } },
];
export const differs = true;
