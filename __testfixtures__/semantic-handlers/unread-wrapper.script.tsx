const withLogging = (Inner) => (props) => (
  <p title={Object.keys(props).join()}>
    <Inner {...props} />
  </p>
);
export const mocks = { 'some-logger': { withLogging } };
export const differs = true;
