export const steps = [{ click: 'Leak' }, { click: 'Bail' }];
export const differs = true;
export const takesAlternative = true;
