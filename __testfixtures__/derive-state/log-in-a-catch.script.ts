export const props = { json: '{' };
export const steps = [{ props: { json: '{"a":1}' } }];
