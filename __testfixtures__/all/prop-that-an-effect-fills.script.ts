export const props = { id: 'a' };
export const steps = [{ props: { id: 'b' } }];
export const globals = { record: spy('record') };
export const differs = true;
