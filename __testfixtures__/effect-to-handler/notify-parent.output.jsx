import { useState } from 'react';

export const Hammock = ({ onToggle }) => {
  const [isHung, setIsHung] = useState(false);

  const updateIsHung = (nextIsHung) => {
    setIsHung(nextIsHung);
    onToggle(nextIsHung);
  };

  const toggle = () => {
    updateIsHung(!isHung);
  };

  return <button onClick={toggle}>{isHung ? 'Take down' : 'Hang up'}</button>;
};
