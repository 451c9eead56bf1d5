export const props = { term: 'oak' };
export const steps = [{ props: { term: 'birch' } }];
export const differs = true;
