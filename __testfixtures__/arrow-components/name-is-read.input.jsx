const labelled = (Inner) => (props) => (
  <p title={Inner.name}>
    <Inner {...props} />
  </p>
);

const Gauge = labelled(function Gauge({ level }) {
  return <b>{level}</b>;
});

const Dial = function RoundDial() {
  return <i>{Dial.name}</i>;
};

export const Panel = ({ level }) => (
  <div>
    <Gauge level={level} />
    <Dial />
  </div>
);
