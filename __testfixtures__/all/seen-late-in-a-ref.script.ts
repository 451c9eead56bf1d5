export const props = { n: 1 };
export const steps = [{ props: { n: 2 } }];
export const differs = true;
