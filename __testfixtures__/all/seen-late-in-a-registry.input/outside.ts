let lang = 'en';
export const i18n = {
  use(l: string) {
    lang = l;
  },
  t(k: string) {
    return lang + ':' + k;
  },
};
