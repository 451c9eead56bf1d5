export const props = { active: true };
export const steps = [];
export const differs = true;
