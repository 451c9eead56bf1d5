/** An unsafe rewrite by `init-state`, on line 5: a server has no storage. */
export const STORED = `import { useEffect, useState } from 'react';

export const Theme = () => {
  const [theme, setTheme] = useState('light');
  useEffect(() => {
    setTheme(localStorage.getItem('theme') ?? 'light');
  }, []);
  return <p>{theme}</p>;
};
`;
