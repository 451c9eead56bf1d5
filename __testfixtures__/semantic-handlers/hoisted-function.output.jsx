import { memo, useCallback, useState } from 'react';

const Notice = memo(({ onHide }) => <button onClick={onHide}>Dismiss</button>);

export function Banner() {
  const [visible, setVisible] = useState(true);
  const handleHide = useCallback(() => setVisible(false), []);
  const [notice] = useState(renderNotice);

  function renderNotice() {
    return <Notice onHide={handleHide} />;
  }
  return <header>{visible && notice}</header>;
}
