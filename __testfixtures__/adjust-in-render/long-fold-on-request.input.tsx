import { useEffect, useState } from 'react';

interface Props {
  isFetchingPreferences: boolean;
  savedPreferences?: { language: string };
}

export function Language({ isFetchingPreferences, savedPreferences }: Props) {
  const [language, setLanguage] = useState('English');
  useEffect(() => {
    if (!isFetchingPreferences && savedPreferences) setLanguage(savedPreferences.language);
  }, [isFetchingPreferences, savedPreferences]);

  return <input value={language} onChange={(event) => setLanguage(event.target.value)} />;
}
