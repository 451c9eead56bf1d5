export const props = { dark: true };
export const steps = [];
export const differs = true;
