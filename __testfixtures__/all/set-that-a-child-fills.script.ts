export const props = { title: 'T' };
export const steps = [];
export const differs = true;
