export const props = { v: 1 };
export const steps = [{ props: { v: 5 } }, { props: { v: 2 } }];
