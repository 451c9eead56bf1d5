const App = ({ dark }) => {
  const theme = dark ? 'dark' : 'light';
  return (
    <div>
      <style href={theme} precedence="low">{`.${theme}{color:red}`}</style>x
    </div>
  );
};

export default App;
