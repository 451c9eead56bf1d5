export const steps = [{ click: 'button' }];
