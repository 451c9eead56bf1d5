export const props = { hint: 'Find' };
export const steps = [];
export const differs = true;
