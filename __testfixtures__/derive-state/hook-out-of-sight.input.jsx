import { useEffect, useState } from 'react';
import { useSticky } from 'sticky-hooks';

export function Label({ name }) {
  const [initials, setInitials] = useState('?');
  useEffect(() => setInitials(name.slice(0, 2)), [name]);
  return <i>{useSticky(initials)}</i>;
}
