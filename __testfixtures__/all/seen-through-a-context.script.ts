export const props = { country: 'fr' };
export const steps = [{ click: '#b' }, { props: { country: 'de' } }];
export const differs = true;
