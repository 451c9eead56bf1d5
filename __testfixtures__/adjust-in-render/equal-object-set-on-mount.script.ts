export const props = { folder: 'in' };
export const steps = [];
export const differs = true;
