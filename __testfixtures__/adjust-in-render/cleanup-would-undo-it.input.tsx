import { useEffect, useState } from 'react';

export function Rename({ file }: { file: { name: string } }) {
  const [name, setName] = useState('');
  useEffect(() => {
    setName(file.name);
    return () => setName('');
  }, [file]);
  return <input value={name} onChange={(event) => setName(event.target.value)} />;
}
