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
  useEffect(() => {
    cart.add(n);
  }, [cart, n]);
  const label = 'Added ' + n;
  return (
    <p>
      {label} ({cart.size})
    </p>
  );
};
export default App;
