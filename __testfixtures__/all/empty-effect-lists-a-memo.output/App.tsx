export const App = ({
  user,
}: {
  tags?: string[];
  user: { id: number; name: string } | null;
}) => {
  const value1 = user?.name ?? 'guest';
  const value2 = user !== null;
  return (
    <div>
      <p>{value1}</p>
      <p>{String(value2)}</p>
    </div>
  );
};
