import { useState, useEffect, useMemo, useContext, createContext } from 'react';
const Form = createContext(null);
const Field = ({ name }) => {
  const form = useContext(Form);
  useEffect(() => {
    form.fields[name] = true;
  }, [form, name]);
  return null;
};
export default function App({ title }) {
  const form = useMemo(() => ({ fields: {} }), []);
  const [heading, setHeading] = useState('');
  useEffect(() => {
    setHeading(title.toUpperCase());
  }, [title]);
  return (
    <Form.Provider value={form}>
      <Field name="x" />
      <p>
        {heading} {Object.keys(form.fields).length} fields
      </p>
    </Form.Provider>
  );
}
