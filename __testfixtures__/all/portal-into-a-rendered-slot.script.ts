export const props = { show: false };
export const steps = [{ props: { show: true, t: 'a' } }];
export const differs = true;
