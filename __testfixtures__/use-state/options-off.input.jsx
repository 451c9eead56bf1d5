import { useState } from 'react';

export const Pantry = () => {
  const pair = useState(0);
  const [jars, restock] = useState(0);
  const [labels] = useState(new Map(LABELS)); // flagged
  return null;
};
