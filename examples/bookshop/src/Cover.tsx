import { useEffect, useState } from 'react';

interface CoverProps {
  bookId: string;
  title: string;
}

export const Cover = ({ bookId, title }: CoverProps) => {
  const [missing, setMissing] = useState(false);

  useEffect(() => {
    setMissing(false);
  }, [bookId]);

  if (missing) return <p>{title}</p>;
  return <img src={`/covers/${bookId}.jpg`} alt={title} onError={() => setMissing(true)} />;
};
