export const props = { hits: 3 };
export const steps = [{ props: { hits: 4 } }];
export const differs = true;
