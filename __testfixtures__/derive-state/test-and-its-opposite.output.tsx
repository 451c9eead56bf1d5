export const Door = ({ isOpen, name }: { isOpen: boolean; name: string }) => {
  const sign = isOpen ? name : 'Closed';
  return <p>{sign}</p>;
};
