export const rules = { 'no-set-state-prop-drilling': { allowHandlerProps: true } };
export const entry = 'App.tsx';
export const noReplay = 'Stories and tests need their own runners.';
