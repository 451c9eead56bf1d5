export const props = { site: { address: { city: 'Ely' } }, code: 'A1' };
export const steps = [{ props: { site: false, code: '' } }, { props: { site: null, code: null } }];
