export const props = { step: 1 };
export const steps = [{ focus: '#i' }, { props: { step: 2 } }];
export const differs = true;
