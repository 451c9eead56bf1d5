export const props = { name: 'Ada' };
export const steps = [];
export const differs = true;
