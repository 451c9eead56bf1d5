const Reason = ({ status }) => {
  const ask = status === 'no';
  return ask ? <Field id="reason" /> : null;
};
const Field = ({ id }) => {
  return <input id={id} ref={(el) => el?.focus()} />;
};
const App = ({ status }) => {
  return (
    <form>
      <Reason status={status} />
      {status && (
        <button id="ok" autoFocus>
          OK
        </button>
      )}
    </form>
  );
};

export default App;
