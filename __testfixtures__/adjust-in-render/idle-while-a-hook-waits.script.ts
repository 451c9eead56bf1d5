export const steps = [{ focus: 'input' }, { type: 'No' }];
