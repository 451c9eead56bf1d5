export const props = { messages: ['ab', 'b'] };
export const steps = [{ type: 'a' }, { props: { messages: ['ab', 'ac'] } }, { type: 'b' }];
