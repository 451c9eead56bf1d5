export const props = { status: '' };
export const steps = [{ props: { status: 'no' } }];
export const differs = true;
