export const props = { name: 'Cap' };
export const steps = [];
export const transforms = ['derive-state'];
export const differs = true;
