import { memo, useState } from 'react';

const Bar = memo(({ setHelpDialog }: { setHelpDialog: (open: boolean) => void }) => (
  <p>
    <button onClick={() => setHelpDialog(true)}>Help</button>
    <button onClick={() => setHelpDialog(false)}>Enough</button>
  </p>
));

export function Desk() {
  const [help, setHelp] = useState(false);
  return (
    <div>
      {help && 'Press any key'}
      <Bar setHelpDialog={setHelp} />
    </div>
  );
}
