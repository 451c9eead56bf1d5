export const props = { id: 'a' };
export const steps = [{ click: 'More' }, { props: { id: 'b' } }];
export const differs = true;
