import { useState, type Dispatch, type SetStateAction } from 'react';

function report(setText: Dispatch<SetStateAction<string>>, text: string) {
  setText(text.trim());
}

const Swatch = ({ onPick }: { onPick: Dispatch<SetStateAction<string>> }) => (
  <button onClick={() => onPick('teal')}>Teal</button>
);

interface FieldsProps {
  setTitle: Dispatch<SetStateAction<string>>;
  setMotto: Dispatch<SetStateAction<string>>;
  setColour: Dispatch<SetStateAction<string>>;
}

const Fields = ({ setTitle, setMotto, setColour }: FieldsProps) => (
  <>
    <input onChange={(event) => report(setTitle, event.target.value)} />
    <input onChange={(event) => report(setMotto, event.target.value)} />
    <Swatch onPick={setColour} />
  </>
);

export function Banner() {
  const [title, setTitle] = useState('');
  const [motto, setMotto] = useState('');
  const [colour, setColour] = useState('red');
  return (
    <p title={[title, motto, colour].join()}>
      <Fields setTitle={setTitle} setMotto={setMotto} setColour={setColour} />
    </p>
  );
}
