import { useState } from 'react';
import { Stars } from './Stars';

export function App() {
  const [rating, setRating] = useState(1);
  return <Stars rating={rating} setRating={setRating} />;
}
