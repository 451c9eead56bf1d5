export const props = { tags: undefined, user: { id: 1, name: 'Ada' } };
export const steps = [];
