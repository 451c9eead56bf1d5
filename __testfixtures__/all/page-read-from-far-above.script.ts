export const props = { cents: 5 };
export const steps = [];
export const differs = true;
