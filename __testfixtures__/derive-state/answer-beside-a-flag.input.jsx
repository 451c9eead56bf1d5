import { useEffect, useState } from 'react';

function useQuote(ask) {
  const [data, setData] = useState(null);
  const request = async () => {
    const answer = await ask();
    setData(answer);
  };
  return { data, request };
}

function Receipt({ details }) {
  return <p>{details.price}</p>;
}

export default function Courier() {
  const quote = useQuote(async () => ({ price: 12 }));
  const [isShown, setIsShown] = useState(false);
  const [details, setDetails] = useState({});

  useEffect(() => {
    if (quote.data) {
      setIsShown(true);
      setDetails({ ...quote.data, currency: 'EUR' });
    }
  }, [quote.data]);

  return (
    <div hidden={!isShown}>
      <button onClick={quote.request}>Ask</button>
      <button onClick={() => setIsShown(false)}>Close</button>
      <Receipt details={details} />
    </div>
  );
}
