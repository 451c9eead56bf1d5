import { useState } from 'react';

export function Memo({ topic }) {
  const [text, setText] = useState('');

  const [prevTopic, setPrevTopic] = useState();
  if (!prevTopic || !Object.is(topic, prevTopic.topic)) {
    setPrevTopic({ topic });
    const subject = topic ?? 'nothing';
    setText(`${subject}: notes on ${subject}`);
  }

  return <input value={text} onChange={(event) => setText(event.target.value)} />;
}
