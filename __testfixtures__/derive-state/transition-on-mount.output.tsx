export default function Gauge({ percent }: { percent: number }) {
  return <div style={{ width: percent, transition: 'width 1s' }}>Fuel</div>;
}
