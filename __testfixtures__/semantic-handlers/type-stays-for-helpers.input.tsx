import { useState, type Dispatch, type SetStateAction } from 'react';

function append(setText: Dispatch<SetStateAction<string>>, more: string) {
  setText((text) => text + more);
}

type Report = (setText: Dispatch<SetStateAction<string>>, text: string) => void;

const report: Report = (setText: Dispatch<SetStateAction<string>>, text: string) => setText(text);

interface FieldsProps {
  setTitle: Dispatch<SetStateAction<string>>;
  setMotto: Dispatch<SetStateAction<string>>;
}

const Fields = ({ setTitle, setMotto }: FieldsProps) => (
  <>
    <button onClick={() => append(setTitle, '!')}>Louder</button>
    <input onChange={(event) => report(setMotto, event.target.value)} />
  </>
);

export function Banner() {
  const [title, setTitle] = useState('');
  const [motto, setMotto] = useState('');
  return (
    <p title={title + motto}>
      <Fields setTitle={setTitle} setMotto={setMotto} />
    </p>
  );
}
