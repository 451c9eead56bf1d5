export const props = { dishes: ['soup', 'bread'] };
export const steps = [{ props: { dishes: ['tea', 'cake'] } }];
export const differs = true;
