let current = 'en';
const texts = { en: { hi: 'Hello' }, de: { hi: 'Hallo' } };
export const setLanguage = (l) => {
  current = l;
};
export const t = (k) => texts[current][k];
