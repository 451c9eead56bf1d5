export const props = { id: 'a' };
export const steps = [{ props: { id: 'b' } }];
export const differs = true;
