import { useMemo } from 'react';
import { useSticky } from 'sticky-hooks';

export function Label({ name }) {
  const initials = useMemo(() => name.slice(0, 2), [name]);
  return <i>{useSticky(initials)}</i>;
}
