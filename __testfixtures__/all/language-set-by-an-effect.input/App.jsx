import { useState, useEffect } from 'react';
import { setLanguage, t } from './i18n';
export default function App({ lang }) {
  const [dir, setDir] = useState('');
  useEffect(() => {
    setLanguage(lang);
  }, [lang]);
  useEffect(() => {
    setDir(`lang-${lang}`);
  }, [lang]);
  return <p className={dir}>{t('hi')}</p>;
}
