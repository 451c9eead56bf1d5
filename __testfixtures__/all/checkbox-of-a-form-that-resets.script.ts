export const props = { plan: 'pro' };
export const steps = [{ click: '#r' }];
export const differs = true;
