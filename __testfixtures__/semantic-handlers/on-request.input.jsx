import { createContext, useState } from 'react';
import { Picker } from 'some-picker';

const Shade = createContext({});
const Field = ({ onChange }) => <input onChange={(event) => onChange(event.target.value)} />;
const Slider = (props) => <input {...props} />;

export function Paint({ Preview }) {
  const [shade, setShade] = useState('red');
  return (
    <Shade.Provider value={{ setShade }}>
      <Field onChange={setShade} />
      <Picker setValue={setShade} />
      <Slider setShade={setShade} />
      <Preview shade={shade} setShade={setShade} />
    </Shade.Provider>
  );
}
