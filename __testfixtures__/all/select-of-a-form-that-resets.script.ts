export const props = { name: 'Ann' };
export const steps = [{ click: '#r' }];
export const differs = true;
