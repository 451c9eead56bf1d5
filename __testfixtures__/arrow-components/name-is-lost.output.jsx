import { memo } from 'react';

const Gauge = memo(({ level }) => {
  return <b>{level}</b>;
});

const Dial = () => {
  return <i>dial</i>;
};

export const Panel = ({ level }) => (
  <div>
    <Gauge level={level} />
    <Dial />
  </div>
);
