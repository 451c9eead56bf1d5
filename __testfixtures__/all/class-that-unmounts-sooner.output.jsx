import { useState, Component } from 'react';
class Editor extends Component {
  componentWillUnmount() {
    record('close', this.props.id);
  }
  render() {
    return <i>edit</i>;
  }
}
const App = ({ id }) => {
  const [editing, setEditing] = useState(false);
  const [prevId, setPrevId] = useState(id);
  if (!Object.is(id, prevId)) {
    setPrevId(id);
    setEditing(false);
  }
  return (
    <div id="b" onClick={() => setEditing(true)}>
      {editing && <Editor id={id} />}
    </div>
  );
};

export default App;
