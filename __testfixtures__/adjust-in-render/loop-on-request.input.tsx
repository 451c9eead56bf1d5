import { useEffect, useState } from 'react';

export function Choices({ names }: { names: string[] }) {
  const [isEditing, setIsEditing] = useState(false);
  const [chosen, setChosen] = useState<string[]>([]);
  useEffect(() => {
    if (!isEditing) return;
    const short: string[] = [];
    for (const name of names) {
      if (name.length < 9) short.push(name);
    }
    setChosen(short);
  }, [isEditing, names]);

  return (
    <p>
      <button onClick={() => setIsEditing(true)}>Edit</button>
      <button onClick={() => setChosen([])}>{chosen.join()}</button>
    </p>
  );
}
