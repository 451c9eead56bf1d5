import { useState } from 'react';

function Oven({ onLoadingChange }) {
  const bake = () => {
    onLoadingChange(true);
    setTimeout(() => onLoadingChange(false), 100);
  };
  return <button onClick={bake}>Bake</button>;
}

export function Kitchen() {
  const [isLoading, setIsLoading] = useState(false);
  return (
    <section aria-busy={isLoading}>
      <Oven onLoadingChange={setIsLoading} />
    </section>
  );
}
