import { useState } from 'react';
import { post } from './post';

export const Bell = () => {
  const [floor, setFloor] = useState(0);
  const updateFloor = (nextFloor) => {
    setFloor(nextFloor);
    if (nextFloor > 0) post(nextFloor);
  };
  return <button onClick={() => updateFloor(3)}>Floor {floor}</button>;
};
