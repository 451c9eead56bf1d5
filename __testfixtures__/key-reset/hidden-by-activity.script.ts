export const differs = true;
export const props = { paused: false };
export const steps = [{ click: 'p' }, { props: { paused: true } }, { props: { paused: false } }];
