import { useState, useEffect } from 'react';
import { register, listTools } from './tools';
const Bold = () => {
  useEffect(() => register('bold'), []);
  return null;
};
export default function App({ title }) {
  const [heading, setHeading] = useState('');
  useEffect(() => {
    setHeading(title.toUpperCase());
  }, [title]);
  return (
    <div>
      {heading}
      <Bold />
      {listTools().join()}
    </div>
  );
}
