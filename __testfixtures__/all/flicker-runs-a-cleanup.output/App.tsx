import { useEffect } from 'react';
import { report } from './outside';
const Leaf = ({ text }: { text: string }) => {
  useEffect(() => {
    return () => report(text);
  }, []);
  return <></>;
};
export const App = ({ term }: { term: string }) => {
  return (
    <div>
      <p>{term}</p>
      {term.length === term.length ? <Leaf text={term} /> : <hr />}
    </div>
  );
};
