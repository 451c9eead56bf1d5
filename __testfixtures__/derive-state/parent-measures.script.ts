export const differs = true;
