import { Component } from 'react';
class Sticky extends Component {
  state = { top: window.scrollY };
  render() {
    return <i>{this.state.top}</i>;
  }
}
const App = ({ rows }) => {
  const long = rows > 10;
  return <div>{long && <Sticky />}</div>;
};

export default App;
