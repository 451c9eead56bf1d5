import { memo, useId, useState } from 'react';

const Swatches = memo(({ color, setSelected, setColorForm }) => (
  <p>
    <button onClick={() => setSelected(color)}>Pick</button>
    <button onClick={() => setColorForm(false)}>Done</button>
  </p>
));

export function Palette() {
  const [selected, setSelected] = useState('');
  const [colorForm, setColorForm] = useState(true);
  const id = useId();
  const titleId = `${id}-title`;

  return (
    <div title={selected} hidden={!titleId}>
      {colorForm && <Swatches color="teal" setSelected={setSelected} setColorForm={setColorForm} />}
    </div>
  );
}
