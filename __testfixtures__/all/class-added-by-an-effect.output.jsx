import { useEffect, useRef } from 'react';
const App = ({ level }) => {
  const box = useRef(null);
  const tone = level > 1 ? 'danger' : 'info';
  useEffect(() => {
    box.current.classList.add('enter');
  }, []);
  return (
    <div ref={box} className={tone}>
      x
    </div>
  );
};

export default App;
