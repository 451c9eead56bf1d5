export const props = { id: 1 };
export const steps = [{ props: { id: 2 } }];
export const differs = true;
