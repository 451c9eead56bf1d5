export const props = { code: 'a', books: { a: { title: 'Emma' } } };
export const steps = [{ props: { code: 'c' } }, { click: '#edit1' }, { props: { code: 'a' } }];
export const differs = true;
