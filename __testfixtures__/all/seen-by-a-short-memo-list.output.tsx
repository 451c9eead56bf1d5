import { memo } from 'react';
const Price = memo(
  ({ id, total }: { id: string; total: number }) => (
    <b>
      {id}
      {total}
    </b>
  ),
  (a, b) => a.id === b.id,
);
const App = ({ n }: { n: number }) => {
  const total = n * 5;
  return <Price id="x" total={total} />;
};

export default App;
