import { useEffect, useState } from 'react';

export function Meter({ level, onShow }: { level: number; onShow: (shown: number) => void }) {
  const [shown, setShown] = useState<number>(level);
  const [prevLevel, setPrevLevel] = useState(level);
  if (!Object.is(level, prevLevel)) {
    setPrevLevel(level);
    setShown(level);
  }
  useEffect(() => {
    setShown(Math.floor(Math.random()));
  }, [level]);
  useEffect(() => {
    onShow(shown);
  }, [shown]);
  return <p>{shown}</p>;
}
