import { useState } from 'react';

interface Props {
  prefs?: { theme: string };
  size: string | null;
  isPinned?: boolean;
}

export const Settings = ({ prefs, size, isPinned }: Props) => {
  const [theme, setTheme] = useState<string>(prefs?.theme || 'light');
  const [chosenSize, setChosenSize] = useState<string>(size ?? 'M');
  const [pinned, setPinned] = useState(isPinned ?? false);
  const [prevPrefs, setPrevPrefs] = useState(prefs);
  if (prefs !== prevPrefs) {
    setPrevPrefs(prefs);
    if (prefs && prefs.theme) setTheme(prefs.theme);
  }
  const [prevSize, setPrevSize] = useState(size);
  if (size !== prevSize) {
    setPrevSize(size);
    if (size !== null) setChosenSize(size);
  }
  const [prevIsPinned, setPrevIsPinned] = useState(isPinned);
  if (isPinned !== prevIsPinned) {
    setPrevIsPinned(isPinned);
    if (isPinned !== undefined) setPinned(isPinned);
  }
  const clear = () => {
    setTheme('');
    setChosenSize('');
    setPinned(false);
  };
  return <button onClick={clear}>{`${theme} ${chosenSize} ${pinned}`}</button>;
};
