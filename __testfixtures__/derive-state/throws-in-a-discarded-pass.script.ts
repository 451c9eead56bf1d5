export const props = { rounds: [{ winner: 'Red' }] };
export const steps = [{ click: 'button' }];
export const differs = true;
