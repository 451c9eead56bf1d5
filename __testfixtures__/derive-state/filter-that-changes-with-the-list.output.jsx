import { useState } from 'react';

function Inbox({ messages, onFolder }) {
  const [folder, setFolder] = useState('in');
  const archive = () => {
    setFolder('old');
    onFolder('old');
  };

  return (
    <div>
      <button onClick={archive}>Archive</button>
      {messages
        .filter((row) => row.folder === folder)
        .map((row) => (
          <textarea key={row.id} />
        ))}
    </div>
  );
}

export default function App() {
  const [messages, setMessages] = useState([{ id: 1, folder: 'in' }]);
  return <Inbox messages={messages} onFolder={(folder) => setMessages([{ id: 1, folder }])} />;
}
