import { useState, useEffect, memo } from 'react';
const Price = memo(
  ({ id, total }: { id: string; total: number }) => (
    <b>
      {id}
      {total}
    </b>
  ),
  (a, b) => a.id === b.id,
);
export default function App({ n }: { n: number }) {
  const [total, setTotal] = useState(0);
  useEffect(() => {
    setTotal(n * 5);
  }, [n]);
  return <Price id="x" total={total} />;
}
