export const props = { id: 1, all: 5 };
export const steps = [{ click: 'button' }, { props: { id: 3 } }];
