import { useState } from 'react';
const ROWS = [{ id: 'x', groups: ['a', 'b'] }];
const Row = ({ id }: { id: string }) => {
  const [open, setOpen] = useState(false);
  return (
    <button id={id} onClick={() => setOpen(true)}>
      {String(open)}
    </button>
  );
};
const List = ({ rows, render }: { rows: typeof ROWS; render: (r: (typeof ROWS)[0]) => any }) => (
  <div>{rows.map(render)}</div>
);
const App = ({ group }: { group: string }) => {
  const loadedFor = group.trim();
  return (
    <List
      rows={ROWS.filter((r) => r.groups.includes(group) && loadedFor.startsWith(group))}
      render={(r) => <Row key={r.id} id={r.id} />}
    />
  );
};
export default App;
