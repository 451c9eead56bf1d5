import { useEffect, useState } from 'react';

export const Parcels = ({ parcels }) => {
  const [rows, setRows] = useState([]);

  useEffect(() => {
    for (const parcel of parcels) parcel.label = `#${parcel.id}`;
    setRows(parcels);
  }, [parcels]);

  return <button onClick={() => setRows([])}>{rows.map((row) => row.label).join()}</button>;
};
