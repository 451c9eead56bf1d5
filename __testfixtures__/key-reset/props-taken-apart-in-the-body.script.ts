export const props = { album: { id: 1, title: 'Blue' } };
export const steps = [{ click: 'p' }, { props: { album: { id: 2, title: 'Red' } } }];
