export const props = { decks: { long: [{ title: 'One' }, { title: 'Two' }], short: [{ title: 'Only' }] }, deck: 'long' };
export const steps = [{ click: 'button' }, { props: { deck: 'short' } }];
export const differs = true;
