import { useEffect, useRef, useState } from 'react';

function Riddle({ id }: { id: number }) {
  const [solved, setSolved] = useState(false);
  useEffect(() => setSolved(false), [id]);
  return <p onClick={() => setSolved(true)}>{solved ? 'Solved' : id}</p>;
}

export function Book({ id }: { id: number }) {
  const page = useRef<HTMLDivElement>(null);
  useEffect(() => {
    page.current?.firstElementChild?.setAttribute('data-first', 'yes');
  }, []);
  return (
    <div ref={page}>
      <Riddle id={id} />
    </div>
  );
}
