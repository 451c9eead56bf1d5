import React, { useEffect, useState } from 'react';

type Props = { page: number; lessonId?: number };

const Hint: React.FC<Props> = ({ page, lessonId }) => {
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    setSeen(false);
  }, [lessonId]);
  return <p onClick={() => setSeen(true)}>{seen ? page : 'New'}</p>;
};

export default Hint;
