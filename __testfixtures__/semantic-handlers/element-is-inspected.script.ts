export const requested = [];
