export const props = { text: 'a\r\nb' };
export const steps = [{ props: { text: 'c' } }];
export const differs = true;
