export const props = { gauge: undefined, isLive: true };
export const steps = [
  { props: { gauge: { level: 3 } } },
  { props: { gauge: { level: 0 } } },
  { props: { gauge: { level: 5 } } },
];
