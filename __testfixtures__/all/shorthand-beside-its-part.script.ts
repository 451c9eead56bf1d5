export const props = { level: 2 };
export const steps = [];
export const differs = true;
