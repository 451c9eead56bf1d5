export const props = { code: 'USD' };
export const steps = [{ props: { code: 'EUR' } }];
export const differs = true;
