export function Basket({ items, onCheck }: { items: string[]; onCheck: () => void }) {
  const count = items.length;
  const recount = () => {
    onCheck();
  };
  return <button onClick={recount}>{count}</button>;
}
