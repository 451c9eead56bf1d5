import { memo, useState } from 'react';

const Rating = memo(({ onChange }) => <button onClick={() => onChange(4)}>Rate</button>);

const story = {
  render: () => {
    const [stars, setStars] = useState(0);
    return <Rating key={stars} onChange={setStars} />;
  },
};

export default story.render;
