import { useEffect, useState } from 'react';

export const Greeting = ({ user }: { user: { name: string } | null }) => {
  const [initial, setInitial] = useState('');
  useEffect(() => {
    if (user) setInitial(user.name.charAt(0));
  }, [user]);
  if (!user) return <p>Signed out</p>;
  return <p>{initial}</p>;
};
