import { useState } from 'react';

export function Quota({ plan }: { plan: string }) {
  const included = plan.length * 2;
  const [seats, setSeats] = useState<number>(included);
  const [prevPlan, setPrevPlan] = useState(plan);
  if (plan !== prevPlan) {
    setPrevPlan(plan);
    setSeats(included);
  }

  if (seats > 99) return null;

  return <button onClick={() => setSeats(seats + 1)}>{seats}</button>;
}
