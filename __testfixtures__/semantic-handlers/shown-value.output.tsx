import { memo, useCallback, useState } from 'react';

interface StepperProps {
  seats: number;
  onDecrement: () => void;
  onIncrement: () => void;
}

const Stepper = memo(({ seats, onDecrement, onIncrement }: StepperProps) => (
  <div>
    <button onClick={onDecrement}>Fewer</button>
    {seats}
    <button onClick={onIncrement}>More</button>
  </div>
));

const Lamp = (props: { on: boolean; onToggle: () => void }) => (
  <button onClick={props.onToggle}>{props.on ? 'Lit' : 'Dark'}</button>
);

export const Cabin = () => {
  const [seats, setSeats] = useState(2);
  const [isLit, setIsLit] = useState(false);
  const handleDecrementSeats = useCallback(() => setSeats(seats - 1), [seats]);
  const handleIncrementSeats = useCallback(() => setSeats(seats + 1), [seats]);
  return (
    <>
      <Stepper seats={seats} onDecrement={handleDecrementSeats} onIncrement={handleIncrementSeats} />
      <Lamp on={isLit} onToggle={() => setIsLit(!isLit)} />
    </>
  );
};
