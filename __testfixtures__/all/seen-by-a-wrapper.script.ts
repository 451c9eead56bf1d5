export const props = {};
export const steps = [{ click: '#a' }, { click: '#a' }];
