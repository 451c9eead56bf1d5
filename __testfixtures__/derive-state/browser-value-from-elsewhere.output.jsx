import { createContext, useContext, useState } from 'react';

const inBrowser = typeof window !== 'undefined';
const Shop = createContext('');

function useBasketId() {
  const [id] = useState(() => (inBrowser ? (localStorage.getItem('basket') ?? 'new') : ''));
  return id;
}

function ThroughAHook() {
  const id = useBasketId();
  const label = id.toUpperCase();
  return <p>Basket {label}</p>;
}

function ThroughAContext() {
  const shop = useContext(Shop);
  return <p>At {shop}</p>;
}

function useAfterHydration(value) {
  return value;
}

export default function App() {
  const place = useAfterHydration(inBrowser ? 'here' : 'there');
  return (
    <Shop.Provider value={inBrowser ? 'the corner' : ''}>
      <ThroughAHook />
      <ThroughAContext />
      {place}
    </Shop.Provider>
  );
}
