import { useState } from 'react';

const Terms = ({ onAccepted }) => <button onClick={onAccepted}>Accept</button>;

export const Signup = () => {
  const [hasAccepted, setHasAccepted] = useState(false);
  return hasAccepted ? <p>Welcome</p> : <Terms onAccepted={() => setHasAccepted(true)} />;
};
