export const props = { isReady: true, names: ['a'] };
export const steps = [{ props: { isReady: false, names: [] } }, { props: { isReady: true, names: ['b'] } }];
export const reactVersion = 18;
