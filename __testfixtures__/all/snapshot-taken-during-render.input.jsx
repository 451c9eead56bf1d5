import { useEffect, useState } from 'react';

export const App = ({ user, page }) => {
  const [name, setName] = useState(user);
  useEffect(() => {
    setName(user);
  }, [user]);
  const [opener, setOpener] = useState(user);
  const [prevPage, setPrevPage] = useState(page);
  if (page !== prevPage) {
    setPrevPage(page);
    setOpener(name);
  }
  return <p title={opener}>{name}</p>;
};
