export const props = { title: 'a' };
export const steps = [];
export const differs = true;
