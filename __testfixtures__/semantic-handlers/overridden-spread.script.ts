export const props = { extras: { setTab: 'stale' } };
export const differs = true;
