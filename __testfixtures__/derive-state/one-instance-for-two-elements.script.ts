export const steps = [{ click: 'Edit' }];
export const differs = true;
