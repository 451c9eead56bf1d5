import { useEffect } from 'react';
import { setLanguage, t } from './i18n';
const App = ({ lang }) => {
  useEffect(() => {
    setLanguage(lang);
  }, [lang]);
  const dir = `lang-${lang}`;
  return <p className={dir}>{t('hi')}</p>;
};

export default App;
