export const rules = { 'no-set-state-prop-drilling': { allowHandlerProps: true } };
export const requested = [];
