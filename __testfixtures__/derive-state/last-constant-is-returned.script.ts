export const props = { columns: ['size'] };
export const steps = [{ props: { columns: [] } }];
