export const props = { url: '', isSelected: false };
export const steps = [{ props: { isSelected: true } }];
