export const props = { slides: ['x', 'y', 'z'] };
export const steps = [{ click: '#cursor0' }, { props: { slides: ['one', 'two'] } }];
export const differs = true;
