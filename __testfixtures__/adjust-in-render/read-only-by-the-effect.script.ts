export const props = { train: 'Express' };
export const steps = [{ props: { train: 'Local' } }, { props: { train: 'Sleeper' } }];
