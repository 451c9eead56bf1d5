import { useEffect, useState } from 'react';

export function Toast({ text }: { text: string }) {
  const [said, setSaid] = useState('');
  useEffect(() => setSaid(text.trim()), [text]);
  return <div role="status"><b>{said}</b></div>;
}
