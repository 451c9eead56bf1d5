const App = ({ plan }) => {
  const pro = plan === 'pro';
  return (
    <form>
      <input id="c" type="checkbox" checked={pro} readOnly />
      <button id="r" type="reset">
        Reset
      </button>
    </form>
  );
};

export default App;
