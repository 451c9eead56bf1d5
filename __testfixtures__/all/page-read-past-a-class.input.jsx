import { Component, useEffect, useRef, useState } from 'react';

function Total({ amounts }) {
  const [sum, setSum] = useState(0);
  useEffect(() => {
    setSum(amounts.length);
  }, [amounts]);
  return <b>{sum}</b>;
}

class Invoice extends Component {
  render() {
    return <Total amounts={this.props.amounts} />;
  }
}

export default function App({ amounts }) {
  const sheet = useRef(null);
  useEffect(() => {
    document.title = sheet.current.textContent;
  }, []);
  return (
    <div ref={sheet}>
      <Invoice amounts={amounts} />
    </div>
  );
}
