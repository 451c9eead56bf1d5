import { useState } from 'react';
import { preferences, startingZoom } from './preferences';

export const Viewer = ({ title }: { title: string }) => {
  const [page] = useState(preferences((all) => all.lastPage));
  const [zoom] = useState(startingZoom());
  const [unit] = useState(() => preferences.getState().unit.toUpperCase());
  return <p>{`${title}: page ${page} at ${zoom} ${unit}`}</p>;
};
