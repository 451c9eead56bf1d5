import { createPortal } from 'react-dom';
const Slot = ({ children }) => {
  const el = document.getElementById('slot');
  return el ? createPortal(children, el) : null;
};
const Page = ({ t }) => {
  const text = t + '!';
  return (
    <div>
      <header id="slot" />
      <Slot>
        <b>Save</b>
      </Slot>
      {text}
    </div>
  );
};
const App = ({ show, t }) => {
  return show ? <Page t={t} /> : null;
};

export default App;
