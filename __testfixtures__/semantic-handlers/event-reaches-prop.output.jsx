import { useState } from 'react';

// The prop is also a listener, so it can't be reduced to `onClear`: that would drop the event.
const Pad = ({ onLastTouchChange }) => (
  <p>
    <button onClick={() => onLastTouchChange(null)}>Forget</button>
    <button onClick={onLastTouchChange}>Touch</button>
  </p>
);

export function Tablet() {
  const [lastTouch, setLastTouch] = useState(null);
  return (
    <div>
      {lastTouch?.type}
      <Pad onLastTouchChange={(lastTouch) => setLastTouch(lastTouch)} />
    </div>
  );
}
