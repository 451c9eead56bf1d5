export const Greeting = ({ user }: { user: { name: string } | null }) => {
  const initial = user ? user.name.charAt(0) : '';
  if (!user) return <p>Signed out</p>;
  return <p>{initial}</p>;
};
