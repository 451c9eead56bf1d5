export const props = { url: 'a.png' };
