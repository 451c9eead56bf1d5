export const props = { code: 'a', books: { a: { title: 'Emma' } } };
export const steps = [{ click: '#edit1' }, { props: { books: {} } }, { props }];
export const differs = true;
