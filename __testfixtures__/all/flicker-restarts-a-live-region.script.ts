export const props = { term: 'oak' };
export const steps = [{ props: { term: '7' } }];
export const differs = true;
