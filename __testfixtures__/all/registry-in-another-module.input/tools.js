const tools = new Set();
export const register = (n) => {
  tools.add(n);
  return () => {
    tools.delete(n);
  };
};
export const listTools = () => [...tools];
