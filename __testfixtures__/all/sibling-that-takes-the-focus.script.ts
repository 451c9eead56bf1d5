export const props = { user: { mfa: true } };
export const steps = [];
export const differs = true;
