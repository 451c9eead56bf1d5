import { createContext, useContext, useState, type ReactNode } from 'react';

const Unit = createContext('km');

const Frame = ({ caption, children }: { caption: ReactNode; children: ReactNode }) => (
  <figure>
    {children}
    <figcaption>{caption}</figcaption>
  </figure>
);

function Distance({ route }: { route: string }) {
  const unit = useContext(Unit);
  const [laps, setLaps] = useState(1);
  return (
    <Frame caption={<em>Today</em>}>
      <p onClick={() => setLaps(laps + 1)}>{`${route}: ${laps * 5} ${unit}`}</p>
    </Frame>
  );
}

export default function Run({ route }: { route: string }) {
  return <Distance key={route} route={route} />;
}
