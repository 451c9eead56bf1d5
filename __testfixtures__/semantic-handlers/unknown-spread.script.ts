export const props = { overrides: { setOpen: spy('setOpen') } };
export const steps = [{ click: 'Got it' }, { props: { overrides: {} } }, { click: 'Got it' }];
export const differs = true;
