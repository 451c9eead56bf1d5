import { Component, useState } from 'react';

const [tally, setTally] = useState(0); // flagged
export const pair = useState(load()); // flagged: once, for its place alone

export class Abacus extends Component {
  beads = useState(10); // flagged
  render() {
    const [row, shift] = useState(count()); // flagged
    return <p>{row}</p>;
  }
}

export const story = {
  render: () => {
    const [row, setRow] = useState(0);
    return <p onClick={() => setRow(1)}>{row}</p>;
  },
};
