import { useCallback, useState } from 'react';

function useTracked(start: string) {
  const [text, setText] = useState(start);
  const setTracked = (next: string, source?: string) => {
    setText(`${next} from ${source} after ${text}`);
    return true;
  };
  return [text, setTracked] as const;
}

function Signer({ onNoteChange }: { onNoteChange: (note: string, source?: string) => boolean }) {
  return <button onClick={() => console.log(onNoteChange('signed', 'desk'))}>Sign</button>;
}

export function Ledger() {
  const [note, setNote] = useTracked('blank');

  const handleNoteChange = useCallback<typeof setNote>(
    (...args) => setNote(...args),
    [setNote]
  );

  return (
    <div>
      {note}
      <Signer onNoteChange={handleNoteChange} />
    </div>
  );
}
