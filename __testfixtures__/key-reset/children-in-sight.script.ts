export const steps = [{ click: 'p' }, { props: { route: 'ridge' } }];
