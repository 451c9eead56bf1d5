export const props = { limit: 0 };
export const steps = [{ click: '#edit1' }];
export const requested = ['adjust-in-render'];
export const differs = true;
