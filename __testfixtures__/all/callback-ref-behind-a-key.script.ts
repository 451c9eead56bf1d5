export const props = { name: 'Ada' };
export const steps = [];
export const differs = true;
export const globals = { record: spy('record') };
