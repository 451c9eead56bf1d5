const onAttach = (node) => node && record('attached');

export const App = ({ name }) => {
  const id = name.toLowerCase();
  return <p key={id} ref={onAttach} />;
};
