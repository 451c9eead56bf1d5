import { useEffect, useState } from 'react';

export function Meter({ level, onShow }: { level: number; onShow: (shown: number) => void }) {
  const [shown, setShown] = useState(0);
  useEffect(() => setShown(level), [level]);
  useEffect(() => {
    setShown(Math.floor(Math.random()));
  }, [level]);
  useEffect(() => {
    onShow(shown);
  }, [shown]);
  return <p>{shown}</p>;
}
