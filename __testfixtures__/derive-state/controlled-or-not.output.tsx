import { useState } from 'react';

export function Dial({ value }: { value?: number }) {
  const [uncontrolledLevel, setInnerLevel] = useState(0);
  const innerLevel = value ?? uncontrolledLevel;
  return <button onClick={() => setInnerLevel(innerLevel + 1)}>{innerLevel}</button>;
}
