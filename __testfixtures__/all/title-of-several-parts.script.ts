export const props = { unread: 2 };
export const steps = [];
export const differs = true;
