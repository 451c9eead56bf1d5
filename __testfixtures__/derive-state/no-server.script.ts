export const settings = { serverRendering: false };
