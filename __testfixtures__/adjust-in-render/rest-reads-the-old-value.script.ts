export const steps = [{ type: 'Milk' }, { props: { id: 'next' } }];
export const differs = true;
