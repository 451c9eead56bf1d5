import { useState, useEffect } from 'react';
const App = ({ text }: { text: string }) => {
  const [lines, setLines] = useState<string[]>([]);
  useEffect(() => {
    setLines(text.split('\r\n'));
  }, [text]);
  return (
    <table>
      {lines.map((l) => (
        <tr key={l}>
          <td>{l}</td>
        </tr>
      ))}
    </table>
  );
};
export default App;
