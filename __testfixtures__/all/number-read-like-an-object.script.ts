export const props = { raw: '1' };
export const steps = [{ props: { raw: 'x' } }];
