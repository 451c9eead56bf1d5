export const props = { rows: 20 };
export const steps = [];
export const differs = true;
