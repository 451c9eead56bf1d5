import { AdminBox } from './AdminBox';
const Form = ({ children }) => (
  <form action={() => record('save')}>
    {children}
    <button id="s">Save</button>
  </form>
);
const App = ({ role }) => {
  return (
    <Form>
      <AdminBox role={role} />
    </Form>
  );
};

export default App;
