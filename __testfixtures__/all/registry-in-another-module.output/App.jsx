import { useEffect } from 'react';
import { register, listTools } from './tools';
const Bold = () => {
  useEffect(() => register('bold'), []);
  return null;
};
const App = ({ title }) => {
  const heading = title.toUpperCase();
  return (
    <div>
      {heading}
      <Bold />
      {listTools().join()}
    </div>
  );
};

export default App;
