import { useState } from 'react';
import { Pencil } from './Pencil';

const Mode = { Viewing: 'view', Editing: 'edit' };

export const App = () => {
  const [mode, setMode] = useState(Mode.Viewing);
  return (
    <main title={mode}>
      <Pencil onModeChange={(mode) => setMode(mode)} />
    </main>
  );
};
