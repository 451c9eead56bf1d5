export const steps = [{ click: 'Soon' }, { click: 'Now' }, { wait: 5000 }];
