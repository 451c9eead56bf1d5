import { useEffect } from 'react';

export const App = ({ source, name }) => {
  let format = 'JSON';
  try {
    JSON.parse(source);
  } catch {
    format = 'Text';
  }
  useEffect(() => {
    document.title = format;
  }, [format]);
  useEffect(() => {
    document.title = name;
  }, [name, source]);
  return <p>{source}</p>;
};
