import { memo, useEffect, useState } from 'react';
import { report } from './outside';
const Leaf = ({ text }: { text: string }) => {
  useEffect(() => {
    report(text);
  });
  return <></>;
};
const Memo = memo(Leaf);
export const App = ({ limit }: { limit: number }) => {
  const [value1, setValue1] = useState(0);
  const [prevLimit, setPrevLimit] = useState<typeof limit>();
  const [prevValue1, setPrevValue1] = useState(value1);
  if (!Object.is(limit, prevLimit) || !Object.is(value1, prevValue1)) {
    setPrevLimit(limit);
    setPrevValue1(value1);
    if (value1 >= limit) setValue1(Math.max(0, limit - 1));
  }
  return (
    <div>
      <button id="edit1" onClick={() => setValue1(9)} />
      <p>{String(value1)}</p>
      <Memo text={String(value1)} />
    </div>
  );
};
