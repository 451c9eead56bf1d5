import { useEffect, useState } from 'react';

export const Upload = ({ busy, path }: { busy: string[]; path: string }) => {
  const [isBusy, setIsBusy] = useState(false);
  useEffect(() => {
    setIsBusy(busy.includes(path));
  }, [busy]);
  return <button disabled={isBusy}>Upload {path}</button>;
};
