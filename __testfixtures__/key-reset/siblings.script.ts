export const steps = [{ click: 'p' }, { props: { teamId: 'Foxes' } }, { click: 'p' }];
