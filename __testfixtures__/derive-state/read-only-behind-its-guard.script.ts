export const props = { user: { name: 'Ada' } };
export const steps = [{ props: { user: null } }, { props: { user: { name: 'Bo' } } }];
