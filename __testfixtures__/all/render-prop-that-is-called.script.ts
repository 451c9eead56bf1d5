export const props = { year: 2020 };
export const steps = [{ props: { year: 2021 } }];
