import { useState } from 'react';

function Avatar({ src, initials }: { src: string; initials: string }) {
  const [failed, setFailed] = useState(false);

  if (failed) return <span>{initials}</span>;
  return <img src={src} alt={initials} onError={() => setFailed(true)} />;
}

export function Byline({ photo, initials }: { photo: string; initials: string }) {
  return (
    <header>
      <Avatar key={photo} src={photo} initials={initials} />
    </header>
  );
}
