export const props = { body: 'a\nb' };
export const steps = [];
export const differs = true;
