import { Component } from 'react';

class Boundary extends Component {
  state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  render() {
    return this.state.failed ? <p>Not a link</p> : this.props.children;
  }
}

const Host = ({ href }) => <i>{href && new URL(href).host}</i>;

const App = ({ text }) => {
  const href = text.trim();
  return (
    <Boundary>
      <Host href={href} />
    </Boundary>
  );
};

export default App;
