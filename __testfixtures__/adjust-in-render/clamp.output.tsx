import { useState } from 'react';

export function Slides({ count }: { count: number }) {
  const [slide, setSlide] = useState(0);
  if (slide > count) setSlide(count);
  return <button onClick={() => setSlide(slide + 2)}>{slide}</button>;
}
