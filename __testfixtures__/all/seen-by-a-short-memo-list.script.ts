export const props = { n: 2 };
export const steps = [{ props: { n: 3 } }];
export const differs = true;
