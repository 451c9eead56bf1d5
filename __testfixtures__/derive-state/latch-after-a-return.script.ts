export const props = { team: { players: ['Uma', 'Ada'] } };
export const steps = [{ props: { team: undefined } }];
export const differs = true;
export const takesAlternative = true;
