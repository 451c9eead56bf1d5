export const props = { items: ['pear', 'fig'] };
export const steps = [];
export const requested = ['adjust-in-render'];
export const differs = true;
