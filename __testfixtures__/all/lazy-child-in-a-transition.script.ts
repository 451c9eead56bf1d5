export const props = {};
export const steps = [{ click: '#b' }, { wait: 200 }];
export const differs = true;
