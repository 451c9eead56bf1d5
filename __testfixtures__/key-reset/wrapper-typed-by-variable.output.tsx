import React, { useState } from 'react';

type Props = { page: number; lessonId?: number };

const HintContent: React.FC<Props> = ({ page }) => {
  const [seen, setSeen] = useState(false);
  return <p onClick={() => setSeen(true)}>{seen ? page : 'New'}</p>;
};

const Hint: React.FC<Props> = (props) => {
  return <HintContent key={props.lessonId} {...props} />;
};

export default Hint;
