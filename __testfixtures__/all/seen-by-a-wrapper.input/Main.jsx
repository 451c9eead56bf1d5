import { useState } from 'react';
const withMinimum = (C) => (props) => <C {...props} count={Math.max(props.count, 3)} />;
const Base = ({ count, setCount }) => (
  <button id="a" onClick={() => setCount(count + 1)}>
    {count}
  </button>
);
const Qty = withMinimum(Base);
const Main = () => {
  const [count, setCount] = useState(0);
  return <Qty count={count} setCount={setCount} />;
};
export default Main;
