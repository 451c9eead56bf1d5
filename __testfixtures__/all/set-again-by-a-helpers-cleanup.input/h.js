export function join(id, cb) {
  cb('hi ' + id);
  return () => cb('bye ' + id);
}
