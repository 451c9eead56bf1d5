import { useEffect, useState } from 'react';

function useRequest(load) {
  const [data, setData] = useState(null);
  const send = async () => {
    const answer = await load();
    setData(answer);
  };
  return { data, send };
}

const loadLoans = async () => ({ total: 2, loans: ['Atlas', 'Herbal'], branch: { city: 'Ely' } });

export function Loans() {
  const request = useRequest(loadLoans);
  // Loan state
  const [total, setTotal] = useState(0);
  const [loans, setLoans] = useState([]);
  const [city, setCity] = useState('');
  const [isOpen, setIsOpen] = useState(true);

  // useEffect to count the loans.
  useEffect(() => {
    if (request.data) {
      const page = request.data;
      setTotal(page.total);
    }
  }, [request.data]);

  useEffect(() => {
    if (request.data && request.data.loans) setLoans(request.data.loans);
  }, [request.data]);

  useEffect(() => {
    if (request.data) setCity(request.data.branch?.city ?? '');
  }, [request.data]);

  return (
    <details open={isOpen} onToggle={() => setIsOpen(true)}>
      <button onClick={() => request.send()}>Load</button>
      {`${total} in ${city}: ${loans.join()}`}
    </details>
  );
}
