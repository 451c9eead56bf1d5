import { useEffect, useState } from 'react';
const useModel = (slides: string[]) => {
  const [cursor0, setCursor0] = useState(0);
  const [seen0, setSeen0] = useState(slides);
  const [value1, setValue1] = useState('');
  useEffect(() => {
    setValue1(slides[cursor0].trim());
  }, [slides, cursor0]);
  return { setCursor0, seen0, setSeen0, value1 };
};
export const App = ({ slides }: { slides: string[] }) => {
  const { setCursor0, seen0, setSeen0, value1 } = useModel(slides);
  if (seen0 !== slides) {
    setSeen0(slides);
    setCursor0(0);
    return null;
  }
  return (
    <div>
      <button id="cursor0" onClick={() => setCursor0(slides.length - 1)} />
      <p>{value1}</p>
    </div>
  );
};
