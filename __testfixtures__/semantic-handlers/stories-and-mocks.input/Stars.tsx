export interface StarsProps {
  rating: number;
  setRating: (rating: number) => void;
}

export const Stars = ({ rating, setRating }: StarsProps) => (
  <button onClick={() => setRating(5)}>{rating} stars</button>
);
