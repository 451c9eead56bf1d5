const Warning = ({ children }) => <div className="warn">{children}</div>;
const App = ({ stock }) => {
  const low = stock < 5;
  return <p>In stock {low && <Warning>Only {stock} left</Warning>}</p>;
};

export default App;
