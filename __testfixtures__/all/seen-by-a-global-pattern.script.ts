export const props = { s: 'a1' };
export const steps = [{ props: { s: 'b2' } }, { props: { s: 'c3' } }];
export const differs = true;
