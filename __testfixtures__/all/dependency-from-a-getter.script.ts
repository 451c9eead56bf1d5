export const props = { term: 'oak' };
export const steps = [{ click: '#edit1' }];
export const differs = true;
