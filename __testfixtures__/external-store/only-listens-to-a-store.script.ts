let tide = 1;

export const differs = true;
export const mocks = {
  './tide': { readTide: () => tide, raiseTide: () => void (tide = 2), subscribe: () => () => {} },
};
