import { useEffect, useState } from 'react';

function Inbox({ messages, onFolder }) {
  const [rows, setRows] = useState(messages);
  const [folder, setFolder] = useState('in');
  useEffect(() => {
    setRows(messages);
  }, [messages]);
  const archive = () => {
    setFolder('old');
    onFolder('old');
  };

  return (
    <div>
      <button onClick={archive}>Archive</button>
      {rows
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
