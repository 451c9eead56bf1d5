import { useEffect, useState } from 'react';

function Pager({ range }) {
  const [page, setPage] = useState(1);
  useEffect(() => {
    setPage(1);
  }, [range]);
  return <button onClick={() => setPage(page + 1)}>{page}</button>;
}

const Report = ({ year, footer }) => <section>{footer({ range: { year } })}</section>;

export default function App({ year }) {
  return <Report year={year} footer={Pager} />;
}
