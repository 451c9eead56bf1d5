export const props = { votes: undefined };
export const steps = [{ props: { votes: 12 } }, { props: { votes: 3 } }];
