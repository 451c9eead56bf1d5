const Width = () => <i>{window.innerWidth}</i>;

export const App = ({ columns }) => {
  const isWide = columns > 2;
  const hint = <Width />;
  return <div>{isWide ? hint : null}</div>;
};
