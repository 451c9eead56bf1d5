export const props = { id: 'a', n: 1 };
export const steps = [{ click: '#b' }, { props: { id: 'a', n: 2 } }];
