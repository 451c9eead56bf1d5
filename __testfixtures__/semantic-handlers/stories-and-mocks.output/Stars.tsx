export interface StarsProps {
  rating: number;
  onRatingChange: (rating: number) => void;
}

export const Stars = ({ rating, onRatingChange }: StarsProps) => (
  <button onClick={() => onRatingChange(5)}>{rating} stars</button>
);
