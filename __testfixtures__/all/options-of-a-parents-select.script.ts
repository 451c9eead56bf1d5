export const props = { from: 2020, year: 2021 };
export const steps = [];
export const globals = { record: spy('record') };
export const differs = true;
