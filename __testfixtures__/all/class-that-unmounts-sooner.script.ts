export const props = { id: 1 };
export const steps = [{ click: '#b' }, { props: { id: 2 } }];
export const globals = { record: spy('record') };
export const differs = true;
