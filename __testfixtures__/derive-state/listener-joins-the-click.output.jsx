import { useEffect, useState } from 'react';

export default function Rows() {
  const [row, setRow] = useState(1);
  const title = `Row ${row}`;
  const [isEditing, setIsEditing] = useState(false);
  useEffect(() => {
    const edit = () => setIsEditing(true);
    document.addEventListener('click', edit, true);
    return () => document.removeEventListener('click', edit, true);
  }, []);
  return (
    <div>
      <button onClick={() => setRow(2)}>Next</button>
      {isEditing && <input defaultValue={title} />}
    </div>
  );
}
