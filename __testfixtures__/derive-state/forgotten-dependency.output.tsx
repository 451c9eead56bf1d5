export const Upload = ({ busy, path }: { busy: string[]; path: string }) => {
  const isBusy = busy.includes(path);
  return <button disabled={isBusy}>Upload {path}</button>;
};
