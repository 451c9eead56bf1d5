import { useEffect, useRef } from 'react';

export default function Search({ hint }) {
  const label = `${hint}:`;
  const field = useRef(null);
  useEffect(() => {
    field.current.focus();
  }, []);
  const Field = () => <input ref={field} />;
  return (
    <div>
      {label}
      <Field />
    </div>
  );
}
