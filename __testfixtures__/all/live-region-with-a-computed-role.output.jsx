const Announce = ({ children, tone = 'status' }) => <div role={tone}>{children}</div>;
const App = ({ hits }) => {
  const message = `${hits} results`;
  return <Announce>{message}</Announce>;
};

export default App;
