export const props = { items: ['a'] };
export const steps = [];
export const differs = true;
