export const props = { text: 'no link' };
export const steps = [];
export const differs = true;
