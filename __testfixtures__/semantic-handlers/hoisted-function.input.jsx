import { memo, useState } from 'react';

const Notice = memo(({ setVisible }) => <button onClick={() => setVisible(false)}>Dismiss</button>);

export function Banner() {
  const [visible, setVisible] = useState(true);
  const [notice] = useState(renderNotice);

  function renderNotice() {
    return <Notice setVisible={setVisible} />;
  }
  return <header>{visible && notice}</header>;
}
