import { useState } from 'react';
const Feed = ({ events }) => (
  <ol>
    {events.reverse().map((e) => (
      <li key={e}>{e}</li>
    ))}
  </ol>
);
const App = ({ user }) => {
  const [events] = useState(['a', 'b']);
  const title = user + "'s feed";
  return (
    <div>
      {title}
      <Feed events={events} />
    </div>
  );
};

export default App;
