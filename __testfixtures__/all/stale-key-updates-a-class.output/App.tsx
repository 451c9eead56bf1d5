import { Component } from 'react';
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
  return (
    <div>
      <p>{term}</p>
      <Leaf key={term} text={term} />
    </div>
  );
};
