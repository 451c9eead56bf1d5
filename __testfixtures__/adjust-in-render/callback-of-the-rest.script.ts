export const props = { isOpen: true };
export const steps = [{ click: 'button' }, { props: { onShow: () => {} } }];
export const differs = true;
