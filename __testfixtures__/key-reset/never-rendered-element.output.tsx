import { useState, type ReactNode } from 'react';

type User = { id: number };

function Greeting({ user }: { user: User }) {
  const [waved, setWaved] = useState(false);
  return <p onClick={() => setWaved(true)}>{waved ? 'Hello' : user.id}</p>;
}

const When = ({ ready, children }: { ready: boolean; children: ReactNode }) => (
  <div>{ready && children}</div>
);

export function Header({ user }: { user: User | null }) {
  return (
    <When ready={user !== null}>
      <Greeting key={user?.id} user={user!} />
    </When>
  );
}
