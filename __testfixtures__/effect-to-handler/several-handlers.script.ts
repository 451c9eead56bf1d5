export const differs = true;
export const mocks = { './post': { post: spy('post') } };
export const steps = [{ click: 'Simmer' }, { click: 'Cook' }, { click: 'Sear' }, { click: 'Sear' }];
