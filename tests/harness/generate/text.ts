/** Chores on generated code, which is simple enough to be handled as text. */

export const mentions = (code: string, name: string): boolean =>
  new RegExp(`(?<![\\w"'])(?<![^.]\\.)${name.replaceAll('.', '\\.')}(?![\\w="])`).test(code);

/** Indents by brackets, and drops empty lines. */
export function indented(code: string): string {
  const openers: number[] = [];
  const levelOf = (): number => new Set(openers).size;
  const lines = code.split('\n').flatMap((it) => it.trim() || []);
  return lines
    .map((line, index) => {
      const isClosing = /^[)\]}]/.test(line);
      const level = levelOf() - Number(isClosing);
      for (const [bracket] of line.matchAll(/[()[\]{}]/g)) {
        if ('([{'.includes(bracket)) openers.push(index);
        else openers.pop();
      }
      return '  '.repeat(Math.max(0, level)) + line;
    })
    .join('\n');
}

/** The names that the outermost statements declare. */
export function declaredIn(code: string): string[] {
  const patterns =
    indented(code).match(/(?<=^(const|let|function|class) )(\[.*?\]|\{.*?\}|\w+)/gm) ?? [];
  return patterns.flatMap((pattern) => pattern.match(/\w+\b(?!:)/g) ?? []);
}

export const asOperand = (code: string): string =>
  /^[\w.]+(\([\w.]*\))?$/.test(code) ? code : `(${code})`;
