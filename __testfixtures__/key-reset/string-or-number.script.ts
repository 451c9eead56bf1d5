export const differs = true;
export const props = { code: 1 };
export const steps = [{ click: 'p' }, { props: { code: '1' } }];
