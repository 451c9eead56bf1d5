import { useState, useEffect } from 'react';
class Cart {
  items: number[] = [];
  add(n: number) {
    this.items.push(n);
  }
  get size() {
    return this.items.length;
  }
}
const App = ({ n }: { n: number }) => {
  const [cart] = useState(() => new Cart());
  const [label, setLabel] = useState('');
  useEffect(() => {
    cart.add(n);
  }, [cart, n]);
  useEffect(() => {
    setLabel('Added ' + n);
  }, [n]);
  return (
    <p>
      {label} ({cart.size})
    </p>
  );
};
export default App;
