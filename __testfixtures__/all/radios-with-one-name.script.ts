export const props = {};
export const steps = [];
export const differs = true;
