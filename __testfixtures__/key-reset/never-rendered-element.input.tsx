import { useCallback, useEffect, useState, type ReactNode } from 'react';

type User = { id: number };

function Greeting({ user }: { user: User }) {
  const [waved, setWaved] = useState(false);
  const reset = useCallback(() => setWaved(false), []);
  useEffect(() => {
    reset();
  }, [user.id, reset]);
  return <p onClick={() => setWaved(true)}>{waved ? 'Hello' : user.id}</p>;
}

const When = ({ ready, children }: { ready: boolean; children: ReactNode }) => (
  <div>{ready && children}</div>
);

export function Header({ user }: { user: User | null }) {
  return (
    <When ready={user !== null}>
      <Greeting user={user!} />
    </When>
  );
}
