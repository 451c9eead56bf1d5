export const props = { post: 'a' };
export const steps = [];
export const differs = true;
