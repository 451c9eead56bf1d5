export const props = { role: 'editor' };
export const steps = [];
export const differs = true;
