export function Toast({ text }: { text: string }) {
  const said = text.trim();
  return <div role="status"><b>{said}</b></div>;
}
