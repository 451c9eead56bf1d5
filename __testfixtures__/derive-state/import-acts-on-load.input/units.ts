export const units = new Map<string, string>();

export const unitOf = (kind: string) => units.get(kind) ?? '?';
