import { useEffect, useRef } from 'react';
import { report } from './outside';
const Leaf = ({ text }: { text: string }) => {
  const done = useRef(false);
  useEffect(() => {
    if (done.current) report(text);
    done.current = true;
  }, [text]);
  return <></>;
};
const Frame = ({ read }: { read: () => string }) => <Leaf text={read()} />;
export const App = ({ term }: { term: string }) => {
  const out = useRef('');
  out.current = term;
  return (
    <div>
      <p>{term}</p>
      <Frame read={() => out.current} />
    </div>
  );
};
