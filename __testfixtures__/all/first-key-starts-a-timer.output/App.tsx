import { useEffect } from 'react';
import { report } from './outside';
const Leaf = ({ text }: { text: string }) => {
  useEffect(() => {
    setTimeout(() => report(text), 50);
  }, [text]);
  return <></>;
};
export const App = ({ term }: { term: string }) => {
  return (
    <div>
      <p>{term}</p>
      <Leaf key={term} text={term} />
    </div>
  );
};
