import { useEffect, useState } from 'react';

export function Menu({ dishes }: { dishes: { name: string }[] }) {
  const [index, setIndex] = useState(0);

  useEffect(() => setIndex(0), [dishes]);

  return <button onClick={() => setIndex(1)}>{dishes[index]!.name}</button>;
}
