export const props = { open: true };
export const steps = [{ type: 'hi' }, { props: { open: false } }, { props: { open: true } }];
