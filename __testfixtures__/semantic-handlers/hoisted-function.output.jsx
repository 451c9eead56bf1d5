import { useState } from 'react';

const Notice = ({ onHide }) => <button onClick={onHide}>Dismiss</button>;

export function Banner() {
  const [visible, setVisible] = useState(true);
  const [notice] = useState(renderNotice);

  function renderNotice() {
    return <Notice onHide={() => setVisible(false)} />;
  }
  return <header>{visible && notice}</header>;
}
