import { useState, useEffect } from 'react';
export default function App({ plan }) {
  const [pro, setPro] = useState(false);
  useEffect(() => {
    setPro(plan === 'pro');
  }, [plan]);
  return (
    <form>
      <input id="c" type="checkbox" checked={pro} readOnly />
      <button id="r" type="reset">
        Reset
      </button>
    </form>
  );
}
