export const differs = true;
export const steps = [{ click: 'jam' }, { click: 'tea' }];
