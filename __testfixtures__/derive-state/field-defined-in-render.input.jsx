import { useEffect, useRef, useState } from 'react';

export default function Search({ hint }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    setLabel(`${hint}:`);
  }, [hint]);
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
