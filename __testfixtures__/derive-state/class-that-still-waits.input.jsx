import { Component, useEffect, useState } from 'react';

class Tracker extends Component {
  componentDidMount() {
    this.props.onView();
  }

  render() {
    return null;
  }
}

export default function App({ step, topic, onView }) {
  const [shown, setShown] = useState(step);
  useEffect(() => {
    setShown(step);
  }, [step]);
  const [section, setSection] = useState(topic);
  useEffect(() => {
    setSection(topic);
  }, [topic]);
  useEffect(() => {
    log(shown);
  }, [shown]);
  return (
    <p>
      {shown}
      <Tracker key={section} onView={onView} />
    </p>
  );
}
