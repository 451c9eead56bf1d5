export const props = { name: 'Kim' };
export const steps = [];
export const differs = true;
