export const differs = true;
export const steps = [{ props: { id: 42 } }];
