import { useState, useEffect } from 'react';
const Feed = ({ events }) => (
  <ol>
    {events.reverse().map((e) => (
      <li key={e}>{e}</li>
    ))}
  </ol>
);
export default function App({ user }) {
  const [events] = useState(['a', 'b']);
  const [title, setTitle] = useState('');
  useEffect(() => {
    setTitle(user + "'s feed");
  }, [user]);
  return (
    <div>
      {title}
      <Feed events={events} />
    </div>
  );
}
