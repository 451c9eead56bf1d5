/** What the parts of a stability check share. */
import type { Project } from '../../project/project.js';
import type { SourceFile } from '../../syntax/source-file.js';
import type { Call, FunctionNode } from '../../syntax/tree.js';
import type { Value } from '../flow/value.js';

export type Stability =
  /** The same (`Object.is`) when the component renders again with the same props and state. */
  | { kind: 'stable'; neverChanges: boolean }
  /** `because` is a clause about the user's code: "`rows` defaults to a new `[]`". */
  | { kind: 'unknown' | 'unstable'; because: string };

export const STABLE: Stability = { kind: 'stable', neverChanges: false };
export const CONSTANT: Stability = { kind: 'stable', neverChanges: true };

export const unknown = (because: string): Stability => ({ kind: 'unknown', because });
export const unstable = (because: string): Stability => ({ kind: 'unstable', because });

export const worstOf = (all: readonly Stability[]): Stability =>
  all.find(({ kind }) => kind === 'unstable') ??
  all.find(({ kind }) => kind === 'unknown') ??
  all.find((it) => it.kind === 'stable' && !it.neverChanges) ??
  CONSTANT;

/** What must hold across a re-render: the very same value, or one with the same contents. */
export type Sameness = 'identity' | 'contents';

export interface Judge {
  project: Project;
  /** Where the question is asked. */
  file: SourceFile;
  /** The component whose re-render is in question, unless the question is about a hook. */
  component: FunctionNode | undefined;
  /** Collects the calls of `useCallback` whose result had to keep its identity. */
  callbacks: Call[];
  stabilityOf(value: Value, sameness: Sameness): Stability;
  /** Does it surely keep its identity? */
  isStable(value: Value): boolean;
}
