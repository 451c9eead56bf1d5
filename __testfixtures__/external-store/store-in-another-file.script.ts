export const differs = true;
export const steps = [{ focus: 'button' }, { props: { shelf: 2 } }, { click: 'button' }];
