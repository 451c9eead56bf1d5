export const props = { body: 'a' };
export const steps = [{ props: { body: 'b' } }];
export const differs = true;
