export const differs = true;
export const mocks = { './post': { post: spy('post') } };
export const steps = [{ type: 'come home' }, { click: 'Send' }, { click: 'Clear' }];
