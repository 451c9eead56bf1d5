export const differs = true;
export const steps = [{ click: 'button' }, { click: 'button' }];
