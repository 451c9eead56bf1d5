import { useState, useEffect, Component } from 'react';
class Chart extends Component<{ n: number; title: string }> {
  shouldComponentUpdate(next: { n: number }) {
    return next.n !== this.props.n;
  }
  render() {
    return <h1>{this.props.title}</h1>;
  }
}
const App = ({ n }: { n: number }) => {
  const [title, setTitle] = useState('');
  useEffect(() => {
    setTitle('Week ' + n);
  }, [n]);
  return <Chart n={n} title={title} />;
};
export default App;
