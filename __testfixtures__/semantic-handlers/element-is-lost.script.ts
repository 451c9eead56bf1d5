export const props = { decorate: (element: unknown) => element };
