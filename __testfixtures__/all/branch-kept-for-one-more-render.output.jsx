import { useEffect, useState } from 'react';

const Details = ({ id, onVisit }) => {
  useEffect(() => onVisit(id), [id, onVisit]);
  return <p>About {id}</p>;
};

const Card = ({ id, onVisit }) => {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <div>
      <button onClick={() => setIsOpen(true)}>More</button>
      {isOpen && <Details id={id} onVisit={onVisit} />}
    </div>
  );
};

export const App = ({ id }) => {
  const [visited, setVisited] = useState('');
  return (
    <main title={visited}>
      <Card key={id} id={id} onVisit={setVisited} />
    </main>
  );
};
