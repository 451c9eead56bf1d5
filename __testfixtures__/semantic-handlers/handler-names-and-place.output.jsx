import { memo, useCallback, useId, useState } from 'react';

const Swatches = memo(({ color, onSelect, onCloseColorForm }) => (
  <p>
    <button onClick={() => onSelect(color)}>Pick</button>
    <button onClick={onCloseColorForm}>Done</button>
  </p>
));

export function Palette() {
  const [selected, setSelected] = useState('');
  const [colorForm, setColorForm] = useState(true);
  const id = useId();
  const titleId = `${id}-title`;

  const handleSelect = useCallback((selected) => setSelected(selected), []);
  const handleCloseColorForm = useCallback(() => setColorForm(false), []);

  return (
    <div title={selected} hidden={!titleId}>
      {colorForm && <Swatches color="teal" onSelect={handleSelect} onCloseColorForm={handleCloseColorForm} />}
    </div>
  );
}
