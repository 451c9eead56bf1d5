import { useEffect, useState } from 'react';

const Pager = ({ range }) => {
  const [page, setPage] = useState(1);
  useEffect(() => {
    setPage(1);
  }, [range]);
  return <button onClick={() => setPage(page + 1)}>{page}</button>;
};

const Report = ({ year, footer }) => <section>{footer({ range: { year } })}</section>;

const App = ({ year }) => {
  return <Report year={year} footer={Pager} />;
};

export default App;
