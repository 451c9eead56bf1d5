import { useEffect, useState } from 'react';
class Deck0 {
  cards = ['ace'];
  get names() {
    return this.cards.map((it) => it + '!');
  }
}
export const App = ({ term }: { term: string }) => {
  const [deck0] = useState(() => new Deck0());
  const [value1, setValue1] = useState('');
  const [note1, setNote1] = useState('');
  useEffect(() => {
    setValue1('');
  }, [deck0.names]);
  useEffect(() => {
    setNote1(term);
  }, [deck0.names]);
  return (
    <div>
      <input id="note1" value={note1} onChange={(e) => setNote1(e.target.value)} />
      <button id="edit1" onClick={() => setValue1('mine')} />
      <p>{value1}</p>
    </div>
  );
};
