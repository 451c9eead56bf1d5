import { Component } from 'react';
const App = ({ raw }) => {
  return (
    <Boundary>
      <Price code={raw} />
    </Boundary>
  );
};

export default App;
class Boundary extends Component {
  state = { failed: false };
  static getDerivedStateFromError() {
    return { failed: true };
  }
  render() {
    return this.state.failed ? <p>Failed</p> : this.props.children;
  }
}
const Price = ({ code }) => {
  const text = new Intl.NumberFormat('en-US', { style: 'currency', currency: code }).format(5);
  return <p>{text}</p>;
};
