import { useState } from 'react';

interface Clearable {
  onClear: () => void;
}

function Wipe(props: object) {
  const { onClear } = props as Clearable;
  return <button onClick={onClear}>Wipe</button>;
}

export function Board() {
  const [text, setText] = useState('chalk');

  return (
    <p>
      {text}
      <Wipe {...{ onClear: () => setText('') }} />
    </p>
  );
}
