import { Component, useState } from 'react';

interface BannerProps {
  onHide: () => void;
}

class Banner extends Component<BannerProps> {
  dismiss = () => {
    const { onHide } = this.props;
    onHide();
  };

  render() {
    return (
      <p>
        <button onClick={this.dismiss}>Dismiss</button>
        <button onClick={this.props.onHide}>Later</button>
      </p>
    );
  }
}

export function Shop() {
  const [visible, setVisible] = useState(true);
  return <div>{visible && <Banner onHide={() => setVisible(false)} />}</div>;
}
