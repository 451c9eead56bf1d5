import { Component, createRef } from 'react';

const Total = ({ amounts }) => {
  const sum = amounts.length;
  return <b>{sum}</b>;
};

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

const App = ({ amounts }) => {
  return <Invoice amounts={amounts} />;
};

export default App;
