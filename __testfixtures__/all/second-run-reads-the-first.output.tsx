import { useState } from 'react';
export const App = ({ term, items }: { term: string; items: string[] }) => {
  const [value1] = useState<string>(term);
  const [value2] = useState<string>(items[0] ?? 'none');
  const [note2] = useState('');
  return (
    <div>
      {note2}
      <p>{value1}</p>
      <p>{value2}</p>
    </div>
  );
};
