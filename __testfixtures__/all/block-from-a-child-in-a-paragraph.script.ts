export const props = { stock: 2 };
export const steps = [];
export const differs = true;
