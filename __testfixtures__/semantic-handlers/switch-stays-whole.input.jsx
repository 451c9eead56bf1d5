import { useState } from 'react';

function Oven({ setIsLoading }) {
  const bake = () => {
    setIsLoading(true);
    setTimeout(() => setIsLoading(false), 100);
  };
  return <button onClick={bake}>Bake</button>;
}

export function Kitchen() {
  const [isLoading, setIsLoading] = useState(false);
  return (
    <section aria-busy={isLoading}>
      <Oven setIsLoading={setIsLoading} />
    </section>
  );
}
