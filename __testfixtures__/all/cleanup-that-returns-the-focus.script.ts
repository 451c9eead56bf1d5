export const props = { path: 'a' };
export const steps = [{ focus: '#b' }, { click: '#b' }, { props: { path: 'b' } }];
export const differs = true;
