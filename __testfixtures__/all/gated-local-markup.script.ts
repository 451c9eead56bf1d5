export const props = { columns: 3 };
export const steps = [];
export const differs = true;
