const log = { lines: ['started'] };
const note = (line) => log.lines.push(line);
const useLines = () => log.lines;

export const Console = ({ title }) => {
  const lines = useLines();
  const count = lines.length;
  return (
    <button title={title} onClick={() => note('pressed')}>
      {count}
    </button>
  );
};
