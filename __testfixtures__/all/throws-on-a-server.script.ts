export const props = { raw: '' };
export const steps = [];
export const differs = true;
