/* eslint react/display-name: error */
import { memo } from 'react';

// Its label would change with a `displayName`.
const Forecast = memo(function Forecast() {
  return <p>Sunny</p>;
});

// Nothing that reads one can get hold of this.
const Clock = memo(function Clock() {
  return <time>noon</time>;
});

const labelOf = (Tile) => Tile.displayName || 'Untitled';

export const Home = () => (
  <section title={labelOf(Forecast)}>
    <Forecast />
    <Clock />
  </section>
);
