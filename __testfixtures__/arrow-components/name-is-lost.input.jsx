import { memo } from 'react';

const Gauge = memo(function Gauge({ level }) {
  return <b>{level}</b>;
});

const Dial = function RoundDial() {
  return <i>dial</i>;
};

export const Panel = ({ level }) => (
  <div>
    <Gauge level={level} />
    <Dial />
  </div>
);
