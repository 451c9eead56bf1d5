import { useEffect, useState } from 'react';

const EMPTY_HINTS = [];

export const Notice = ({ code, hints = EMPTY_HINTS }) => {
  const [hint, setHint] = useState(code);
  const [prevHints, setPrevHints] = useState(hints);
  if (hints !== prevHints) {
    setPrevHints(hints);
    setHint(hints[0] ?? 'no hint');
  }
  useEffect(() => {
    document.title = 'Notice';
    setHint('none');
  }, []);
  const [prevCode, setPrevCode] = useState(code);
  if (!Object.is(code, prevCode)) {
    setPrevCode(code);
    setHint(code);
  }
  return <p>{hint}</p>;
};
