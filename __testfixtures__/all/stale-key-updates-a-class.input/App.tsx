import { Component, useEffect, useState } from 'react';
import { report } from './outside';
class Legacy extends Component<{ text: string }> {
  componentDidUpdate(old: { text: string }) {
    if (old.text !== this.props.text) report(old.text);
  }
  render() {
    return null;
  }
}
const Leaf = ({ text }: { text: string }) => {
  return (
    <>
      <Legacy text={text} />
    </>
  );
};
export const App = ({ term }: { term: string }) => {
  const [value1, setValue1] = useState('');
  useEffect(() => {
    setValue1(term);
  }, [term]);
  return (
    <div>
      <p>{value1}</p>
      <Leaf key={value1} text={term} />
    </div>
  );
};
