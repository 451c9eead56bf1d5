const YesNo = ({ id }) => {
  const name = 'q' + id;
  return <input id={'r' + id} type="radio" name={name} defaultChecked />;
};
const App = () => {
  return (
    <form>
      <YesNo id={1} />
      <YesNo id={2} />
    </form>
  );
};

export default App;
