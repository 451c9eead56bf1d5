export const props = { mode: 'form' };
export const steps = [{ click: 'button' }, { props: { mode: 'json' } }, { click: 'button' }, { props: { mode: 'form' } }];
