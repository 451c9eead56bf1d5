import { useState, useEffect, Component } from 'react';
class Sticky extends Component {
  state = { top: window.scrollY };
  render() {
    return <i>{this.state.top}</i>;
  }
}
export default function App({ rows }) {
  const [long, setLong] = useState(false);
  useEffect(() => {
    setLong(rows > 10);
  }, [rows]);
  return <div>{long && <Sticky />}</div>;
}
