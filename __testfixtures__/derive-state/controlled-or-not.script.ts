export const props = { value: 3 };
export const steps = [{ click: 'button' }];
export const takesAlternative = true;
export const differs = true;
