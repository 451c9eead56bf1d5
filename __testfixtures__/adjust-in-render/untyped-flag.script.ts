export const props = { isShut: true, hasLevel: NaN };
export const steps = ['interact', { props: { isShut: false } }, { props: { hasLevel: 2 } }];
