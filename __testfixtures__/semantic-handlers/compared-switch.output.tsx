import { memo, useState } from 'react';

const Bar = memo(({ onHelpDialogOpenChange }: { onHelpDialogOpenChange: (open: boolean) => void }) => (
  <p>
    <button onClick={() => onHelpDialogOpenChange(true)}>Help</button>
    <button onClick={() => onHelpDialogOpenChange(false)}>Enough</button>
  </p>
));

export function Desk() {
  const [help, setHelp] = useState(false);
  return (
    <div>
      {help && 'Press any key'}
      <Bar onHelpDialogOpenChange={setHelp} />
    </div>
  );
}
