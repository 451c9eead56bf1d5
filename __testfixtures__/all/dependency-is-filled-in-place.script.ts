export const props = { term: '7' };
export const steps = [];
export const differs = true;
