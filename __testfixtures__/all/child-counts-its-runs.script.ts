export const props = { name: 'Cap' };
export const steps = [];
export const differs = true;
