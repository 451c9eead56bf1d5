export const props = { used: 95 };
export const steps = [];
export const differs = true;
