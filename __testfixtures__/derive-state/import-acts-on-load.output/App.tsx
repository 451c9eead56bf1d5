import './metric';
import { unitOf } from './units';

export default function App({ grams }: { grams: number }) {
  const weight = `${grams}`;
  return <p>{weight} {unitOf('mass')}</p>;
}
