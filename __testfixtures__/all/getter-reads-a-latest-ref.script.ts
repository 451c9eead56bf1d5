export const props = { term: 'oak' };
export const steps = [];
export const differs = true;
