import { useEffect, useState } from 'react';

function useSave(save) {
  const [error, setError] = useState(null);
  const send = async () => {
    try {
      await save();
    } catch (reason) {
      setError(reason);
    }
  };
  return { error, send };
}

export const SaveButton = ({ onSave }) => {
  const [isBusy, setIsBusy] = useState(false);
  const { error, send } = useSave(onSave);
  useEffect(() => {
    if (error) setIsBusy(false);
  }, [error]);
  const start = () => {
    setIsBusy(true);
    send();
  };
  return <button onClick={start}>{isBusy ? 'Saving' : 'Save'}</button>;
};
