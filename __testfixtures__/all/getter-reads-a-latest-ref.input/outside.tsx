declare const spy: (name: string) => (...args: unknown[]) => void;
export const report = spy('report');
