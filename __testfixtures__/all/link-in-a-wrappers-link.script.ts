export const props = { text: 'a b' };
export const steps = [];
export const differs = true;
