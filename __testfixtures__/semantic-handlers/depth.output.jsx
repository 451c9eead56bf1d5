import { useState } from 'react';

const Star = ({ onRatingChange }) => <button onClick={() => onRatingChange(5)}>Five stars</button>;
const Stars = ({ onRatingChange }) => <Star onRatingChange={onRatingChange} />;

export function Review() {
  const [rating, setRating] = useState(0);
  return (
    <div>
      {rating}
      <Stars onRatingChange={(rating) => setRating(rating)} />
    </div>
  );
}
