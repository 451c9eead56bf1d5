import { useState, type FC } from 'react';

interface Closable {
  onClose: () => void;
}

const Cross = ({ onHide }: { onHide: () => void }) => (
  <button onClick={onHide}>×</button>
);

const Heading: FC<Closable> = (props) => <Cross onHide={props.onClose} />;

function Sheet({ title, ...rest }: Closable & { title: string }) {
  return (
    <section title={title}>
      <Heading {...rest} />
    </section>
  );
}

export function Checkout() {
  const [isCartOpen, setIsCartOpen] = useState(true);
  const [isHelpOpen, setIsHelpOpen] = useState(true);

  return (
    <div>
      {isCartOpen && <Sheet title="Cart" onClose={() => setIsCartOpen(false)} />}
      {isHelpOpen && <Sheet title="Help" onClose={() => setIsHelpOpen(false)} />}
    </div>
  );
}
