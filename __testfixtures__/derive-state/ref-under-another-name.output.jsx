import { useEffect, useRef } from 'react';

const Field = ({ inputRef, value }) => <input ref={inputRef} value={value} readOnly />;

export default function Form({ name }) {
  const label = name.trim();
  const field = useRef(null);
  useEffect(() => {
    if (!field.current.value) field.current.focus();
  }, []);
  return <Field inputRef={field} value={label} />;
}
