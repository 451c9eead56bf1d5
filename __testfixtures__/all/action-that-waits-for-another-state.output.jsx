import { useEffect, useState } from 'react';

export const App = ({ name }) => {
  const [section, setSection] = useState(() => localStorage.getItem('section'));
  const [prevName, setPrevName] = useState(name);
  if (!Object.is(name, prevName)) {
    setPrevName(name);
    setSection(localStorage.getItem('section'));
  }

  useEffect(() => {
    localStorage.setItem('section', name);
  }, [name]);
  const heading = `About ${name}`;
  useEffect(() => {
    document.title = section;
  }, [section]);
  useEffect(() => {
    document.title = heading;
  }, [heading]);
  return <h1>{heading}</h1>;
};
