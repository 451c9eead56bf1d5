import { useState, useEffect, useLayoutEffect, useRef } from 'react';
function Marker({ map }) {
  const [name, setName] = useState('none');
  useLayoutEffect(() => {
    if (map.current) setName(map.current.id);
  }, [map]);
  return <i>{name}</i>;
}
function Markers({ map, points }) {
  const [shown, setShown] = useState([]);
  useEffect(() => {
    setShown(points.filter(Boolean));
  }, [points]);
  return shown.map((p) => <Marker key={p} map={map} />);
}
export default function App({ points }) {
  const map = useRef(null);
  return (
    <div id="map" ref={map}>
      <Markers map={map} points={points} />
    </div>
  );
}
