export const props = { points: [1] };
export const steps = [];
export const differs = true;
