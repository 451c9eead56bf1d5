export const props = { page: { rows: ['a'] } };
export const steps = [{ props: { page: {} } }, { props: { page: undefined } }, { props: { page: { rows: ['b'] } } }];
