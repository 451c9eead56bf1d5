export const props = { count: 2 };
export const steps = [{ click: 'button' }, { click: 'button' }, { props: { count: 0 } }];
