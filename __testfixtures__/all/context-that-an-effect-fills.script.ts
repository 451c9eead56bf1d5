export const props = { tab: 'orders' };
export const steps = [];
export const globals = { record: spy('record') };
export const differs = true;
