import { useState, useEffect } from 'react';
export const AdminBox = ({ role }) => {
  const [admin, setAdmin] = useState(false);
  useEffect(() => {
    setAdmin(role === 'admin');
  }, [role]);
  return (
    <input id="c" type="checkbox" checked={admin} onChange={(e) => setAdmin(e.target.checked)} />
  );
};
