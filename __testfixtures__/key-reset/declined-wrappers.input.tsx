import { forwardRef, memo, useEffect, useState, type ComponentType } from 'react';

declare function track<Props>(component: ComponentType<Props>): ComponentType<Props>;

export const Tracked = track(({ id }: { id: string }) => {
  const [count, setCount] = useState(0);
  useEffect(() => setCount(0), [id]);
  return <p onClick={() => setCount(count + 1)}>{count}</p>;
});

export const Marker = forwardRef<HTMLElement, { id: string }>(({ id }, ref) => {
  const [starred, setStarred] = useState(false);
  useEffect(() => setStarred(false), [id]);
  return <b ref={ref} onClick={() => setStarred(true)}>{`${id} ${starred}`}</b>;
});

export function Counter<Row>({ id, rows }: { id: string; rows: Row[] }) {
  const [skipped, setSkipped] = useState(0);
  useEffect(() => setSkipped(0), [id]);
  return <p onClick={() => setSkipped(skipped + 1)}>{rows.length - skipped}</p>;
}

// The comparison hides some changes of `id` from the effect. It could not hide them from a key.
const Seat = memo<{ id: number; frozen: boolean }>(
  ({ id }) => {
    const [taken, setTaken] = useState(false);
    useEffect(() => setTaken(false), [id]);
    return <p onClick={() => setTaken(true)}>{taken ? 'Taken' : id}</p>;
  },
  (_, next) => next.frozen,
);
export const Row = ({ id }: { id: number }) => <Seat id={id} frozen />;
