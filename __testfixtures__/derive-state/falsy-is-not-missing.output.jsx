export function Plot({ site, code }) {
  const city = site ? (site.address.city ?? 'none') : 'none';

  const digits = code ? (code.length ?? -1) : -1;

  return <p>{`${city} ${digits}`}</p>;
}
