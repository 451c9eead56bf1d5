export const props = { busy: ['a'], path: 'a' };
export const steps = [{ props: { path: 'b' } }];
export const differs = true;
