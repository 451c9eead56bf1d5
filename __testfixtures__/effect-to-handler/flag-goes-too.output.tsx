import { useState } from 'react';
import { post } from './post';

export const Telegram = ({ office }: { office: string }) => {
  const [text, setText] = useState('');
  // Send what has been typed so far.
  const send = () => {
    const words = text.split(' ');

    post(office, words); // Paid by the word.
  };

  function handleSend() {
    send();
    console.log('sending');
  }

  function handleClear() {
    setText('');
  }

  return (
    <p>
      <input value={text} onChange={(event) => setText(event.target.value)} />
      <button onClick={handleSend}>Send</button>
      <button onClick={handleClear}>Clear</button>
    </p>
  );
};
