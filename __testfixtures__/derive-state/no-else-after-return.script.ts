export const props = { swimmers: [], lane: 'A' };
export const steps = [
  { props: { swimmers: ['Ada'] } },
  { props: { swimmers: ['Ada', 'Abe'] } },
  { props: { swimmers: ['Ada', 'Abe', 'Bo', 'Cy'] } },
];
