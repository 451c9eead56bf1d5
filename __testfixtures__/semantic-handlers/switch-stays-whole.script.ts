export const rules = { 'no-set-state-prop-drilling': { allowHandlerProps: true } };
export const steps = [{ click: 'Bake' }, { wait: 100 }];
