import { useState } from 'react';

export const App = ({ user, page }) => {
  const [opener, setOpener] = useState(user);
  const [prevPage, setPrevPage] = useState(page);
  if (page !== prevPage) {
    setPrevPage(page);
    setOpener(user);
  }
  return <p title={opener}>{user}</p>;
};
