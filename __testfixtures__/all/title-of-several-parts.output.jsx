const App = ({ unread }) => {
  const has = unread > 0;
  return <svg>{has && <title>{unread} unread</title>}</svg>;
};

export default App;
