export const props = { path: '/a' };
export const steps = [{ props: { path: '/b' } }];
export const differs = true;
