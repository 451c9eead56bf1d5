export const props = { load: async () => ({ body: { total: 2 } }) };
export const steps = [
  { click: 'Load' },
  { props: { load: async () => ({ body: null }) } },
  { click: 'Load' },
];
export const differs = true;
