export const props = { user: {} };
export const steps = [{ props: { user: { nick: 'bo' } } }, { props: { user: {} } }];
export const differs = true;
