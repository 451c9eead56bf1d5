export const props = { kind: 'phone' };
export const steps = [];
export const differs = true;
