import { useState } from 'react';
const App = ({ answers }) => {
  const [index, setIndex] = useState(0);
  const [prevAnswers, setPrevAnswers] = useState(answers);
  if (answers !== prevAnswers) {
    setPrevAnswers(answers);
    setIndex(0);
  }
  return (
    <div>
      <input id="a" value={answers[index]?.text} readOnly />
      <button id="n" onClick={() => setIndex(index + 1)}>
        Next
      </button>
    </div>
  );
};

export default App;
