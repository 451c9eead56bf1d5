import { useState, useEffect, Component } from 'react';
class Editor extends Component {
  componentWillUnmount() {
    record('close', this.props.id);
  }
  render() {
    return <i>edit</i>;
  }
}
export default function App({ id }) {
  const [editing, setEditing] = useState(false);
  useEffect(() => {
    setEditing(false);
  }, [id]);
  return (
    <div id="b" onClick={() => setEditing(true)}>
      {editing && <Editor id={id} />}
    </div>
  );
}
