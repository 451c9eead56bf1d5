export const steps = [{ click: 'Next' }];
export const differs = true;
