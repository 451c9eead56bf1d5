export const props = { skus: ['b', 'a'] };
export const steps = [{ props: { skus: ['d', 'c'] } }, { props: { skus: ['e'] } }];
