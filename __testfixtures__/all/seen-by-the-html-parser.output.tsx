import { useMemo } from 'react';
const App = ({ text }: { text: string }) => {
  const lines = useMemo<string[]>(() => text.split('\r\n'), [text]);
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
