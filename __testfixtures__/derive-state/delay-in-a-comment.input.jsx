import { useEffect, useState } from 'react';

export const Inbox = ({ isFetching, mails }) => {
  // Trails by one render, so that the empty list never shows too soon.
  const [isBusy, setIsBusy] = useState(true);
  useEffect(() => {
    setIsBusy(isFetching);
  }, [isFetching]);
  return <p>{isBusy ? 'Loading' : mails.length}</p>;
};
