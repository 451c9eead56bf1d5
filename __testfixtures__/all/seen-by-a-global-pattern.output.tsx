import { useState } from 'react';
const App = ({ s }: { s: string }) => {
  const parts = s.split('').values();
  const [head] = useState(() => parts.next().value);
  const re = /\w/g;
  const [first] = useState(() => re.exec(s)?.[0]);
  return (
    <p>
      {head}
      {first} {re.exec(s)?.[0]}
    </p>
  );
};
export default App;
