import { useEffect, useMemo, useState } from 'react';

enum Tide {
  Slack,
  Rising,
  Falling,
}

export function Gauge({ change }: { change: number }) {
  const [mark, setMark] = useState({ side: 'left' as 'left' | 'right', at: 0 });

  const tide = (change > 0 ? Tide.Rising : Tide.Falling) as Tide;
  const style = useMemo<object>(
    () => ({ position: 'absolute', top: change }),
    [change],
  );
  useEffect(() => setMark({ side: 'right', at: change }), [change]);

  return (
    <p style={style}>
      <i style={{ float: mark.side }}>{tide === Tide.Slack ? 'slack' : mark.at}</i>
    </p>
  );
}
