import { useState } from 'react';

interface Props {
  trackId: string;
  title: string;
}

function PlaysContent({ title }: Props) {
  // Each track starts from nothing.
  const [plays, setPlays] = useState(0);

  return (
    <p onClick={() => setPlays(plays + 1)}>
      {title}: {plays}
    </p>
  );
}

/** Counts the plays of one track. */
export function Plays(props: Props) {
  return <PlaysContent key={props.trackId} {...props} />;
}
