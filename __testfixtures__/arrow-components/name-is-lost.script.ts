export const comparesNames = true;
export const differs = true;
