import { Component, useEffect } from 'react';

class Tracker extends Component {
  componentDidMount() {
    this.props.onView();
  }

  render() {
    return null;
  }
}

export default function App({ step, topic, onView }) {
  useEffect(() => {
    log(step);
  }, [step]);
  return (
    <p>
      {step}
      <Tracker key={topic} onView={onView} />
    </p>
  );
}
