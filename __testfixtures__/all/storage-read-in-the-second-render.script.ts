export const props = { sku: 'a' };
export const steps = [{ props: { sku: 'b' } }];
export const differs = true;
