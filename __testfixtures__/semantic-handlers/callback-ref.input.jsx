import { useState } from 'react';

const Target = ({ setAnchor }) => <b ref={setAnchor}>Here</b>;

export function Tour() {
  const [anchor, setAnchor] = useState(null);
  return (
    <p title={anchor?.tagName}>
      <Target setAnchor={setAnchor} />
    </p>
  );
}
