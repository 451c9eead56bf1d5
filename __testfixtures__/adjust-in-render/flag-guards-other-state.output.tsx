import { useEffect, useState } from 'react';

export function Profile({ id }: { id: string }) {
  const [isShown, setIsShown] = useState(id !== '');
  const [person, setPerson] = useState<{ name: string } | null>({ name: id });

  const [prevId, setPrevId] = useState(id);
  if (id !== prevId) {
    setPrevId(id);
    setPerson({ name: id });
    setIsShown(id !== '');
  }

  useEffect(() => {
    console.log('looking up', id);
  }, [id]);

  return <button onClick={() => setIsShown(false)}>{isShown && person!.name}</button>;
}
