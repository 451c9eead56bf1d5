export const props = { lang: 'en' };
export const steps = [{ props: { lang: 'de' } }];
export const differs = true;
