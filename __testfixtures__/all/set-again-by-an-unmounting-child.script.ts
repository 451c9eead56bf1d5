export const props = { src: 'a' };
export const steps = [{ props: { src: 'b' } }];
export const differs = true;
