export const props = { id: 'a' };
export const steps = [{ wait: 50 }, { props: { id: 'b' } }];
export const differs = true;
