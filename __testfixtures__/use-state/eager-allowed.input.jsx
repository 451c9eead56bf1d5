import { useState } from 'react';

export const Pantry = () => {
  const [jars, restock] = useState(0); // flagged
  const [labels] = useState(new Map(LABELS));
  return null;
};
