export const settings = { currency: 'USD' };
export const money = (n) => `${n} ${settings.currency}`;
