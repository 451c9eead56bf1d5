export const props = { id: 1, notes: { '1': 'x' } };
export const steps = [{ props: { id: 2, notes: { '1': 'y' } } }];
export const differs = true;
