import { useEffect, useMemo, useState } from 'react';
export const App = ({
  tags = [],
  user,
}: {
  tags?: string[];
  user: { id: number; name: string } | null;
}) => {
  const input0 = useMemo(() => [...tags], [tags]);
  const [value1, setValue1] = useState('');
  useEffect(() => {
    setValue1(user?.name ?? 'guest');
  }, [user]);
  const [value2, setValue2] = useState(false);
  useEffect(() => {
    setValue2(user !== null);
  }, [user]);
  useEffect(() => {}, [input0]);
  return (
    <div>
      <p>{value1}</p>
      <p>{String(value2)}</p>
    </div>
  );
};
