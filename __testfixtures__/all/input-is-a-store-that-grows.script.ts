export const steps = [{ click: 'button' }, { props: { title: 'Later' } }];
