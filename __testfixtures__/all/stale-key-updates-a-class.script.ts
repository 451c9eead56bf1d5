export const props = { term: 'oak' };
export const steps = [{ props: { term: '' } }];
export const differs = true;
