export const differs = true;
export const props = { isOpen: false };
export const steps = [{ props: { isOpen: true } }];
