export const differs = true;
export const steps = [{ click: 'b' }, { props: { id: 42 } }, { wait: 100 }];
