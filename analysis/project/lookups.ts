/**
 * Questions about the project that no one file answers: where an import leads, who imports a file.
 * Each leaves a receipt, a string with the question and its answer. A result holds for as long as
 * its files are unchanged and asking again gives the same receipts, in any thread and any run.
 */
import { hash } from 'node:crypto';
import type { Project } from './project.js';

export interface Lookup<Args extends string[] = string[], Answer = unknown> {
  name: string;
  /** For how long an answer may be reused. */
  lasts: 'run' | 'until-update' | 'never';
  /** Gives plain data. What it reads on the way is not recorded: the receipt stands for that. */
  answer(project: Project, ...args: Args): Answer;
}

/** No path holds it, so a receipt is never taken for one. */
const SEPARATOR = '\0';
const LONGEST_PLAIN_ANSWER = 32;

const lookups = new Map<string, Lookup>();

/** Defines a question, and returns the function that asks it. */
export function defineLookup<Args extends string[], Answer>(
  name: string,
  lasts: Lookup['lasts'],
  answer: (project: Project, ...args: Args) => Answer,
): (project: Project, ...args: Args) => Answer {
  const lookup: Lookup<Args, Answer> = { name, lasts, answer };
  lookups.set(name, lookup as unknown as Lookup);
  return (project, ...args) => project.ask(lookup, args);
}

export const digestOf = (data: string | Uint8Array): string => hash('sha1', data, 'base64url');

export const questionOf = (name: string, args: readonly string[]): string =>
  name + SEPARATOR + args.join(SEPARATOR);

export function receiptOf(question: string, answer: unknown): string {
  const text = JSON.stringify(answer) ?? '';
  return question + SEPARATOR + (text.length > LONGEST_PLAIN_ANSWER ? digestOf(text) : text);
}

export const isReceipt = (source: string): boolean => source.includes(SEPARATOR);

/** The question on a receipt; `undefined` if it is none that we know. */
export function readReceipt(receipt: string): { lookup: Lookup; args: string[] } | undefined {
  const [name = '', ...args] = receipt.split(SEPARATOR).slice(0, -1);
  const lookup = lookups.get(name);
  return lookup && { lookup, args };
}

/** Is this the receipt of an answer that a rewrite could change? */
export const mayChangeInRun = (source: string): boolean =>
  isReceipt(source) &&
  lookups.get(source.slice(0, source.indexOf(SEPARATOR)))?.lasts === 'until-update';
