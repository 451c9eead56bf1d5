const gaugeAt = (value: number) => ({
  value,
  watch: () => {
    spy('watch')(value);
    return { stop: spy('stop') };
  },
});

const spare = gaugeAt(2);

export const differs = true;
export const props = { gauge: gaugeAt(1) };
export const steps = [
  { props: { gauge: spare } },
  { run: () => (spare.value = 3) },
  { props: { unit: 'pints' } },
];
