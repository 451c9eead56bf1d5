export const props = { group: 'a' };
export const steps = [{ click: '#x' }, { props: { group: 'b' } }];
export const differs = true;
