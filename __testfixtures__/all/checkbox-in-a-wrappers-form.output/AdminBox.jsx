import { useState } from 'react';
export const AdminBox = ({ role }) => {
  const [admin, setAdmin] = useState(role === 'admin');
  const [prevRole, setPrevRole] = useState(role);
  if (!Object.is(role, prevRole)) {
    setPrevRole(role);
    setAdmin(role === 'admin');
  }
  return (
    <input id="c" type="checkbox" checked={admin} onChange={(e) => setAdmin(e.target.checked)} />
  );
};
