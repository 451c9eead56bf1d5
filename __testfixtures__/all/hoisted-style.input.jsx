import { useState, useEffect } from 'react';
export default function App({ dark }) {
  const [theme, setTheme] = useState('light');
  useEffect(() => {
    setTheme(dark ? 'dark' : 'light');
  }, [dark]);
  return (
    <div>
      <style href={theme} precedence="low">{`.${theme}{color:red}`}</style>x
    </div>
  );
}
