export const requested = [];
export const mocks = { 'some-picker': { Picker: () => null } };
export const props = {
  Preview: ({ shade, setShade }) => <button onClick={() => setShade('blue')}>{shade}</button>,
};
