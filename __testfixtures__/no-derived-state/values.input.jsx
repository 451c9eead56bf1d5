import { useContext, useEffect, useMemo, useReducer, useRef, useState } from 'react';
import { formatPrice, Region, tally, useForecast } from './shop';

export const FromPropsAndState = ({ price, lines, order: { note } = {}, ...rest }) => {
  const [quantity] = useReducer(tally, 1);
  const [text, setText] = useState('');
  const total = useMemo(() => price * quantity, [price, quantity]);
  const label = `${quantity} items`;

  useEffect(() => setText(price), [price]); // flagged
  useEffect(() => setText(formatPrice(total)), [total]); // flagged
  useEffect(() => setText(label)); // flagged
  useEffect(() => setText(note ?? rest.title), [note, rest.title]); // flagged
  useEffect(() => setText((old) => old + price), [price]);
  useEffect(() => lines.forEach((line) => setText(line.name)), [lines]); // flagged
  // flagged: a local that a loop fills
  useEffect(() => {
    const names = [];
    for (const line of lines) names.push(line.name);
    setText(names.join());
  }, [lines]);
  // flagged: among other work
  useEffect(() => {
    document.title = label;
    setText(label);
    return () => (document.title = '');
  }, [label]);
  return text;
};

export const FromHooks = () => {
  const region = useContext(Region);
  const { high } = useForecast();
  const [code, setCode] = useState('');
  const [draft, setDraft] = useState(0);
  useEffect(() => setCode(region.code), [region]); // flagged: nothing else sets it
  useEffect(() => setDraft(high), [high]);
  return <input name={code} value={draft} onChange={(event) => setDraft(event.target.value)} />;
};

export function useInitials(name) {
  const [initials, setInitials] = useState('');
  useEffect(() => setInitials(name[0]), [name]); // flagged
  return initials;
}

export const NotDerived = ({ id, client, file, store, frameRef, onPick }) => {
  const [value, setValue] = useState(null);
  const boxRef = useRef(null);

  useEffect(() => setValue(0), [id]);
  useEffect(() => setValue({ id: 1, client: 2 }), [id]);
  useEffect(() => onPick(id), [id, onPick]);
  useEffect(() => void client.load(id).then(setValue), [client, id]);
  useEffect(() => void setTimeout(() => setValue(id)), [id]);
  useEffect(() => setValue(boxRef.current.scrollHeight + id), [id]);
  useEffect(() => setValue(formatPrice(frameRef)), [frameRef]);
  useEffect(() => setValue(document.getElementById(id)), [id]);
  useEffect(() => {
    (async () => setValue([id, await client.load(id)]))();
  }, [client, id]);
  useEffect(() => {
    setValue(store.read());
    return store.subscribe(() => setValue(store.read()));
  }, [store]);
  useEffect(() => {
    const url = URL.createObjectURL(file);
    setValue(url);
    return () => URL.revokeObjectURL(url);
  }, [file]);
  return <p ref={boxRef}>{value}</p>;
};
