export const props = { role: 'admin' };
export const steps = [];
export const differs = true;
