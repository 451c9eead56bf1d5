import { useState } from 'react';

type Props = { from: string; to: string };

function Fare(_props: Props) {
  const [extras, setExtras] = useState(0);
  return <p onClick={() => setExtras(extras + 1)}>{extras}</p>;
}

export const Trip = ({ from, to }: Props) => <Fare key={`${from}:${to}`} from={from} to={to} />;
