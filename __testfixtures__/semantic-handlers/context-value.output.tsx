import { createContext, useCallback, useContext, useState, type Dispatch, type SetStateAction } from 'react';

const Zoom = createContext<{ setZoom?: Dispatch<SetStateAction<number>> }>({});

function ZoomIn() {
  const { setZoom } = useContext(Zoom);
  return <button onClick={() => setZoom?.((zoom) => zoom * 2)}>Closer</button>;
}

export function Viewer() {
  const [zoom, setZoom] = useState(1);

  const handleZoomChange = useCallback<typeof setZoom>(
    (zoom) => setZoom(zoom),
    []
  );

  return (
    <Zoom.Provider value={{ setZoom: handleZoomChange }}>
      {zoom}
      <ZoomIn />
    </Zoom.Provider>
  );
}
