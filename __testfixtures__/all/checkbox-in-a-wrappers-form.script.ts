export const props = { role: 'admin' };
export const steps = [{ click: '#s' }, { wait: 1000 }];
export const globals = { record: spy('record') };
export const differs = true;
