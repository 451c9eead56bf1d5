export const props = { max: 1 };
export const steps = [{ click: '#n' }, { click: '#b' }, { click: '#n' }];
export const differs = true;
