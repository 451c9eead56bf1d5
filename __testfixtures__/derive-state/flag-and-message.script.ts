export const props = { plate: 'A1', taken: ['B2'] };
export const steps = [{ props: { plate: 'B2' } }, { props: { taken: [] } }];
