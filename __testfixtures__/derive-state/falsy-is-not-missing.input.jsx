import { useEffect, useState } from 'react';

export function Plot({ site, code }) {
  const [city, setCity] = useState('');
  useEffect(() => {
    if (site) setCity(site.address.city ?? 'none');
    else setCity('none');
  }, [site]);

  const [digits, setDigits] = useState(0);
  useEffect(() => {
    if (code) setDigits(code.length ?? -1);
    else setDigits(-1);
  }, [code]);

  return <p>{`${city} ${digits}`}</p>;
}
