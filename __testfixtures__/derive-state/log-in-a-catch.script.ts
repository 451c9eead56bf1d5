export const props = { json: '{' };
export const steps = [{ props: { json: '{"a":1}' } }];
export const countsRenderCalls = true;
export const differs = true;
