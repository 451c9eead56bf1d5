import { useState } from 'react';

function useAnswer() {
  const [answer, setAnswer] = useState<{ text: string } | null>(null);
  return { answer, ask: () => setAnswer({ text: 'Yes' }) };
}

export default function Oracle() {
  const oracle = useAnswer();
  const [draft, setDraft] = useState('');
  const [prevOracleAnswer, setPrevOracleAnswer] = useState(oracle.answer);
  if (oracle.answer !== prevOracleAnswer) {
    setPrevOracleAnswer(oracle.answer);
    if (oracle.answer) setDraft(oracle.answer.text);
  }
  return <input value={draft} onFocus={oracle.ask} onChange={(event) => setDraft(event.target.value)} />;
}
