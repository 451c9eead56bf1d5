import { useCallback, useState } from 'react';
const withMinimum = (C) => (props) => <C {...props} count={Math.max(props.count, 3)} />;
const Base = ({ count, onCountChange }) => (
  <button id="a" onClick={() => onCountChange(count + 1)}>
    {count}
  </button>
);
const Qty = withMinimum(Base);
const Main = () => {
  const [count, setCount] = useState(0);
  const handleCountChange = useCallback((count) => setCount(count), []);
  return <Qty count={count} onCountChange={handleCountChange} />;
};
export default Main;
