import { useState, useEffect, Component } from 'react';
export default function App({ raw }) {
  return (
    <Boundary>
      <Price code={raw} />
    </Boundary>
  );
}
class Boundary extends Component {
  state = { failed: false };
  static getDerivedStateFromError() {
    return { failed: true };
  }
  render() {
    return this.state.failed ? <p>Failed</p> : this.props.children;
  }
}
function Price({ code }) {
  const [text, setText] = useState('');
  useEffect(() => {
    setText(new Intl.NumberFormat('en-US', { style: 'currency', currency: code }).format(5));
  }, [code]);
  return <p>{text}</p>;
}
