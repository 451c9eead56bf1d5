import { useEffect, useState } from 'react';

export const App = ({ name }) => {
  const [section, setSection] = useState('');
  const [heading, setHeading] = useState('');
  useEffect(() => {
    localStorage.setItem('section', name);
    setSection(localStorage.getItem('section'));
  }, [name]);
  useEffect(() => {
    setHeading(`About ${name}`);
  }, [name]);
  useEffect(() => {
    document.title = section;
  }, [section]);
  useEffect(() => {
    document.title = heading;
  }, [heading]);
  return <h1>{heading}</h1>;
};
