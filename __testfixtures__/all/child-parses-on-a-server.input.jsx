import { Component, useEffect, useState } from 'react';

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

export default function App({ text }) {
  const [href, setHref] = useState('');
  useEffect(() => {
    setHref(text.trim());
  }, [text]);
  return (
    <Boundary>
      <Host href={href} />
    </Boundary>
  );
}
