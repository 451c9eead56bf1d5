const Leaf = ({ text }: { text: string }) => {
  return (
    <>
      <p aria-live="polite">{text}</p>
    </>
  );
};
export const App = ({ term }: { term: string }) => {
  return (
    <div>
      <p>{term}</p>
      <p>{term}</p>
      {term.length === term.length ? <Leaf text={term} /> : <hr />}
    </div>
  );
};
