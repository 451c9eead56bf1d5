export const differs = true;
export const mocks = { './post': { post: spy('post') } };
export const steps = [{ click: 'Whole' }, { click: 'Half' }, { click: 'Half' }];
