import { useState } from 'react';

function CellContent({ day }: { day: string; week: number }) {
  const [marked, setMarked] = useState(false);
  return <li onClick={() => setMarked(true)}>{marked ? `${day} ✓` : day}</li>;
}

function Cell(props: { day: string; week: number }) {
  return <CellContent key={props.week} {...props} />;
}

export function Week({ days, week }: { days: string[]; week: number }) {
  return (
    <ul>
      {days.map((day) => (
        <Cell key={day} day={day} week={week} />
      ))}
    </ul>
  );
}
