export const props = { step: 1, topic: 'a' };
export const steps = [{ props: { step: 2, topic: 'b' } }];
export const globals = { log: spy('log') };
