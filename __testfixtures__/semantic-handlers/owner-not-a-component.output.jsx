import { useState } from 'react';

const Rating = ({ onChange }) => <button onClick={() => onChange(4)}>Rate</button>;

const story = {
  render: () => {
    const [stars, setStars] = useState(0);
    return <Rating key={stars} onChange={(stars) => setStars(stars)} />;
  },
};

export default story.render;
