import { Component, useState } from 'react';

interface BannerProps {
  setVisible: (visible: boolean) => void;
}

class Banner extends Component<BannerProps> {
  dismiss = () => {
    const { setVisible } = this.props;
    setVisible(false);
  };

  render() {
    return (
      <p>
        <button onClick={this.dismiss}>Dismiss</button>
        <button onClick={() => this.props.setVisible(false)}>Later</button>
      </p>
    );
  }
}

export function Shop() {
  const [visible, setVisible] = useState(true);
  return <div>{visible && <Banner setVisible={setVisible} />}</div>;
}
