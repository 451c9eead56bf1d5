import { useState } from 'react';
const App = ({ name }) => {
  const [value, setValue] = useState(name);
  return (
    <form>
      <select value={value} onChange={(e) => setValue(e.target.value)}>
        <option value="">None</option>
        <option>Ann</option>
      </select>
      <button id="r" type="reset">
        Reset
      </button>
    </form>
  );
};

export default App;
