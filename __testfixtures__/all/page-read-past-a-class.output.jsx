import { Component, useEffect, useRef } from 'react';

const Total = ({ amounts }) => {
  const sum = amounts.length;
  return <b>{sum}</b>;
};

class Invoice extends Component {
  render() {
    return <Total amounts={this.props.amounts} />;
  }
}

const App = ({ amounts }) => {
  const sheet = useRef(null);
  useEffect(() => {
    document.title = sheet.current.textContent;
  }, []);
  return (
    <div ref={sheet}>
      <Invoice amounts={amounts} />
    </div>
  );
};

export default App;
