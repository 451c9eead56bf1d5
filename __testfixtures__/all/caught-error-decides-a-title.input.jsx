import { useEffect, useState } from 'react';

export const App = ({ source, name }) => {
  const [text, setText] = useState(source);
  useEffect(() => {
    setText(source);
  }, [source]);
  let format = 'JSON';
  try {
    JSON.parse(text);
  } catch {
    format = 'Text';
  }
  useEffect(() => {
    document.title = format;
  }, [format]);
  useEffect(() => {
    document.title = name;
  }, [name, source]);
  return <p>{text}</p>;
};
