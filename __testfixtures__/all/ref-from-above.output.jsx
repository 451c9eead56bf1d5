import { useState, useLayoutEffect, useRef, useMemo } from 'react';
const Marker = ({ map }) => {
  const [name, setName] = useState('none');
  useLayoutEffect(() => {
    if (map.current) setName(map.current.id);
  }, [map]);
  return <i>{name}</i>;
};
const Markers = ({ map, points }) => {
  const shown = useMemo(() => points.filter(Boolean), [points]);
  return shown.map((p) => <Marker key={p} map={map} />);
};
const App = ({ points }) => {
  const map = useRef(null);
  return (
    <div id="map" ref={map}>
      <Markers map={map} points={points} />
    </div>
  );
};

export default App;
