const App = ({ id, notes }) => {
  const field = String(id);
  return <input id="n" value={notes[field]} onChange={() => {}} />;
};

export default App;
