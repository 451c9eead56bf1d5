export const props = { user: 'a' };
export const steps = [{ props: { user: 'b' } }];
export const differs = true;
