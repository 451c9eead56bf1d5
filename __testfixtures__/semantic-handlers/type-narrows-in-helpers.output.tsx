import { useState } from 'react';

function report(setText: (value: string) => void, text: string) {
  setText(text.trim());
}

const Swatch = ({ onPick }: { onPick: (value: string) => void }) => (
  <button onClick={() => onPick('teal')}>Teal</button>
);

interface FieldsProps {
  onTitleChange: (title: string) => void;
  onMottoChange: (motto: string) => void;
  onColourChange: (colour: string) => void;
}

const Fields = ({ onTitleChange, onMottoChange, onColourChange }: FieldsProps) => (
  <>
    <input onChange={(event) => report(onTitleChange, event.target.value)} />
    <input onChange={(event) => report(onMottoChange, event.target.value)} />
    <Swatch onPick={onColourChange} />
  </>
);

export function Banner() {
  const [title, setTitle] = useState('');
  const [motto, setMotto] = useState('');
  const [colour, setColour] = useState('red');
  return (
    <p title={[title, motto, colour].join()}>
      <Fields onTitleChange={setTitle} onMottoChange={setMotto} onColourChange={setColour} />
    </p>
  );
}
