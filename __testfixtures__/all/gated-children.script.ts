export const props = { flags: ['w'] };
export const steps = [];
export const differs = true;
