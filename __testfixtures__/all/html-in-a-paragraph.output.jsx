const App = ({ body }) => {
  const html = body
    .split('\n')
    .map((l) => `<div>${l}</div>`)
    .join('');
  return <p dangerouslySetInnerHTML={{ __html: html }} />;
};

export default App;
