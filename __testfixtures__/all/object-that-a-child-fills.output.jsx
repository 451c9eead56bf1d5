import { useEffect, useMemo, useContext, createContext } from 'react';
const Form = createContext(null);
const Field = ({ name }) => {
  const form = useContext(Form);
  useEffect(() => {
    form.fields[name] = true;
  }, [form, name]);
  return null;
};
const App = ({ title }) => {
  const form = useMemo(() => ({ fields: {} }), []);
  const heading = title.toUpperCase();
  return (
    <Form.Provider value={form}>
      <Field name="x" />
      <p>
        {heading} {Object.keys(form.fields).length} fields
      </p>
    </Form.Provider>
  );
};

export default App;
