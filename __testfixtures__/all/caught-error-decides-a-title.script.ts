export const props = { source: 'plain', name: 'Notes' };
export const steps = [{ props: { source: '7' } }];
export const differs = true;
