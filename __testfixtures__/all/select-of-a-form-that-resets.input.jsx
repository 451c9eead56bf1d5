import { useState, useEffect } from 'react';
export default function App({ name }) {
  const [value, setValue] = useState('');
  useEffect(() => {
    setValue(name);
  }, []);
  return (
    <form>
      <select value={value} onChange={(e) => setValue(e.target.value)}>
        <option value="">None</option>
        <option>Ann</option>
      </select>
      <button id="r" type="reset">
        Reset
      </button>
    </form>
  );
}
