export const props = { amounts: [4, 5] };
export const steps = [];
export const differs = true;
