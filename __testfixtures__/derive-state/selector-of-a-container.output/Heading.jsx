export function Heading({ title }) {
  const text = title.trim();
  return <h1>{text}</h1>;
}
