import { useEffect, useRef, useState } from 'react';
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
  const [value1, setValue1] = useState('');
  useEffect(() => {
    setValue1(term);
  }, [term]);
  const out = useRef('');
  out.current = value1;
  return (
    <div>
      <p>{value1}</p>
      <Frame read={() => out.current} />
    </div>
  );
};
