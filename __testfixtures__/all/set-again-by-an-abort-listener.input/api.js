export const track = (...args) => {
  record(...args);
};
export const get = (url, result) => {
  record('GET', url);
  return Promise.resolve(result);
};
export const subscribe = (topic, listener) => {
  record('sub', topic);
  return () => {
    record('unsub', topic);
  };
};
