export const differs = true;
export const mocks = { './gauge': { gauge: { read: () => [40, 'litres'], subscribe: () => () => {} } } };
