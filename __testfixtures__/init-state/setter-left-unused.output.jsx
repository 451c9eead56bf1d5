import { useState } from 'react';

export function Board({ size }) {
  // Set up the game.
  const [cells] = useState(
    () => Array.from({ length: size.length }, () => '.'),
  );
  const [turn, setTurn] = useState('white');

  return <button onClick={() => setTurn('black')}>{turn} {cells.join('')}</button>;
}
