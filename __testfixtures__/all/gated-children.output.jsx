const Feature = ({ flags, name, children }) => {
  const on = flags.includes(name);
  return on ? children : null;
};
const Width = () => <i>{window.innerWidth}</i>;
const App = ({ flags }) => {
  return (
    <Feature flags={flags} name="w">
      <Width />
    </Feature>
  );
};

export default App;
