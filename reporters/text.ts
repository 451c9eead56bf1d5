/** The wording and escaping that every format shares. */
import type pc from 'picocolors';

type Colors = ReturnType<typeof pc.createColors>;

/** How the place that text is going to wants it. */
export interface Display {
  colors: Colors;
  /** Prose is wrapped to this many columns. `Infinity` for a file or a pipe. */
  width: number;
}

/** What a terminal would obey instead of showing: controls but tab, and bidirectional overrides. */
export const CONTROLS = /[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu;

const CONTROL_PICTURES = 0x2400;

/** One line of a user's text, with a visible stand-in of the same length for each control. */
export const printable = (text: string): string =>
  text.replace(CONTROLS, (control) =>
    control < ' ' ? String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)) : '\ufffd',
  );

export const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');

/** A control as JSON and the shell's `$'…'` both write it. */
export const unicodeEscape = (control: string): string =>
  `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const countOf = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

export const joinLines = (lines: readonly string[]): string =>
  lines.map((line) => `${line}\n`).join('');

/** Indented prose, broken between words. */
export function paragraph(text: string, indent: string, { width }: Display): string {
  const lines: string[] = [];
  for (const word of printable(text).split(' ')) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(indent + word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines.join('\n');
}

/** One line on each risk code and on each transform. */
export interface Glossary {
  risks: Readonly<Record<string, string>>;
  transforms: Readonly<Record<string, string>>;
}

/** Takes the place of a syntax error out of its message, for formats that have a field for it. */
export function splitPosition(message: string): {
  cause: string;
  position?: { line: number; column: number };
} {
  const match = / \(line (\d+), column (\d+)\)/.exec(message);
  if (!match) return { cause: message };
  const position = { line: Number(match[1]), column: Number(match[2]) };
  return { cause: message.replace(match[0], ''), position };
}
