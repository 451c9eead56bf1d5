import { useState } from 'react';

export function Crop({ image }) {
  const [box, setBox] = useState(`${image.width} by ${image.height}`);
  const [prevImage, setPrevImage] = useState(image);
  if (image !== prevImage) {
    setPrevImage(image);
    const { width, height } = image;
    setBox(`${width} by ${height}`);
  }
  return <input value={box} onChange={(event) => setBox(event.target.value)} />;
}
