export const props = { title: 'News' };
export const steps = [];
export const differs = true;
