export const props = { code: 'a' };
export const steps = [{ props: { code: 'b' } }];
export const globals = { record: spy('record') };
export const differs = true;
