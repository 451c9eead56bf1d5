export const props = {};
export const steps = [{ click: '#p' }];
export const globals = { record: spy('record') };
export const differs = true;
