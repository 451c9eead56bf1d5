import { useEffect, useState } from 'react';

interface Props {
  prefs?: { theme: string };
  size: string | null;
  isPinned?: boolean;
}

export const Settings = ({ prefs, size, isPinned }: Props) => {
  const [theme, setTheme] = useState('light');
  const [chosenSize, setChosenSize] = useState('M');
  const [pinned, setPinned] = useState(isPinned ?? false);
  useEffect(() => {
    if (prefs && prefs.theme) setTheme(prefs.theme);
  }, [prefs]);
  useEffect(() => {
    if (size !== null) setChosenSize(size);
  }, [size]);
  useEffect(() => {
    if (isPinned !== undefined) setPinned(isPinned);
  }, [isPinned]);
  const clear = () => {
    setTheme('');
    setChosenSize('');
    setPinned(false);
  };
  return <button onClick={clear}>{`${theme} ${chosenSize} ${pinned}`}</button>;
};
