import { useState } from 'react';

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
  const [isOpen, setIsOpen] = useState(true);

  // Count the loans.
  const total = request.data ? request.data.total : 0;

  const loans = request.data?.loans || [];

  const city = request.data?.branch?.city ?? '';

  return (
    <details open={isOpen} onToggle={() => setIsOpen(true)}>
      <button onClick={() => request.send()}>Load</button>
      {`${total} in ${city}: ${loans.join()}`}
    </details>
  );
}
