export const differs = true;
export const props = { pet: { id: 1, name: 'Rex' } };
export const steps = [{ focus: 'input' }, { props: { pet: { id: 2, name: 'Tom' } } }];
