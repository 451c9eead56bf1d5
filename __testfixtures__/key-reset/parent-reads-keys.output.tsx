import { Children, isValidElement, useState, type ReactNode } from 'react';

function Slide({ index }: { index: number }) {
  const [zoomed, setZoomed] = useState(false);
  return <p onClick={() => setZoomed(true)}>{zoomed ? 'Large' : index}</p>;
}

function Deck({ children }: { children: ReactNode }) {
  const keys = Children.toArray(children).map((child) => isValidElement(child) && child.key);
  return <div title={keys.join()}>{children}</div>;
}

export const Talk = ({ index }: { index: number }) => (
  <Deck>
    <Slide key={index} index={index} />
  </Deck>
);
