import { Component, createRef, useEffect, useState } from 'react';

function Total({ amounts }) {
  const [sum, setSum] = useState(0);
  useEffect(() => {
    setSum(amounts.length);
  }, [amounts]);
  return <b>{sum}</b>;
}

class Invoice extends Component {
  sheet = createRef();

  componentDidMount() {
    document.title = this.sheet.current.textContent;
  }

  render() {
    return (
      <div ref={this.sheet}>
        <Total amounts={this.props.amounts} />
      </div>
    );
  }
}

export default function App({ amounts }) {
  return <Invoice amounts={amounts} />;
}
