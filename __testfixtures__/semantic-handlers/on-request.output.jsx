import { createContext, useCallback, useState } from 'react';
import { Picker } from 'some-picker';

const Shade = createContext({});
const Field = ({ onChange }) => <input onChange={(event) => onChange(event.target.value)} />;
const Slider = (props) => <input {...props} />;

export function Paint({ Preview }) {
  const [shade, setShade] = useState('red');
  const handleShadeChange = useCallback((shade) => setShade(shade), []);
  return (
    <Shade.Provider value={{ setShade }}>
      <Field onChange={setShade} />
      <Picker setValue={setShade} />
      <Slider setShade={setShade} />
      <Preview shade={shade} setShade={handleShadeChange} />
    </Shade.Provider>
  );
}
