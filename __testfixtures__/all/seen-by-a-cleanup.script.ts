export const props = { id: 1 };
export const steps = [{ click: '#e' }, { props: { id: 2 } }, { click: '#e' }, { props: { id: 3 } }];
export const globals = { record: spy('record') };
export const differs = true;
