export const props = { file: 'a' };
export const steps = [{ props: { file: 'b' } }];
export const globals = { record: spy('record') };
export const differs = true;
