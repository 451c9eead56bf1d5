export const steps = [{ type: 'draft' }, { click: 'Archive' }];
export const differs = true;
