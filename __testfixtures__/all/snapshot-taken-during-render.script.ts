export const props = { user: 'Ada', page: 'a' };
export const steps = [{ props: { user: 'Bo', page: 'b' } }];
export const differs = true;
