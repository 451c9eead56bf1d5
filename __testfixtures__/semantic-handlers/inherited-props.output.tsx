import { useState, type ComponentProps } from 'react';

// A form has an `onReset` of its own.
interface ScoreFormProps extends ComponentProps<'form'> {
  onResetScore: () => void;
}

const ScoreForm = ({ onResetScore, ...rest }: ScoreFormProps) => (
  <form {...rest}>
    <button type="button" onClick={onResetScore}>
      Start over
    </button>
  </form>
);

export function Quiz() {
  const [score, setScore] = useState(8);

  return <ScoreForm title={`${score}`} onResetScore={() => setScore(0)} />;
}
