const Card = ({ level }) => {
  const frame = level > 1 ? '2px solid red' : '1px solid gray';
  return <div style={{ border: frame, borderTopWidth: 0 }}>Note</div>;
};

export default Card;
