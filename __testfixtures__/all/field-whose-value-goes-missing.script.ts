export const props = { answers: [{ text: 'a' }, { text: 'b' }] };
export const steps = [{ click: '#n' }, { props: { answers: [{}, { text: 'd' }] } }];
export const differs = true;
