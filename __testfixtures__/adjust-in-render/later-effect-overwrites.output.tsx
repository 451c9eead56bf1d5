import { useEffect, useState } from 'react';

export function Meter({ level, onShow }: { level: number; onShow: (shown: number) => void }) {
  const [shown, setShown] = useState<number>(0);
  const [prevLevel, setPrevLevel] = useState(level);
  if (!Object.is(level, prevLevel)) {
    setPrevLevel(level);
    setShown(level);
    setShown(0);
  }
  useEffect(() => {
    console.log('muted');
  }, [level]);
  useEffect(() => {
    onShow(shown);
  }, [shown]);
  return <p>{shown}</p>;
}
