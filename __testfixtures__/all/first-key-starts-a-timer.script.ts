export const props = { term: 'oak' };
export const steps = [{ wait: 100 }];
export const differs = true;
