const go = (event: string) => () => {
  Object.defineProperty(navigator, 'onLine', { value: event === 'online', configurable: true });
  window.dispatchEvent(new Event(event));
};

export const steps = [{ run: go('offline') }, { run: go('online') }];
