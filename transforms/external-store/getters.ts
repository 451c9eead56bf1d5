/** The two functions through which React reads the store: in the browser, and on a server. */
import type * as t from '@babel/types';
import { capitalize, quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { functionOf } from '../../analysis/react/hooks.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import {
  isCall,
  isName,
  parentOf,
  returnedValuesOf,
  unwrap,
  walk,
} from '../../analysis/syntax/tree.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { arrowCode } from '../../edits/code.js';
import { bindsOf, inside } from '../../edits/conditions.js';
import { replacingName } from '../../edits/names.js';
import type { Splice } from '../../edits/splice.js';
import { styleOf } from '../../edits/style.js';
import { decline, type Declined } from '../../engine/transform.js';
import { initialValueOf } from '../../analysis/component/initial-values.js';
import { readsIn } from '../../analysis/component/inputs.js';
import { spellType, typeOfState } from '../state-effects/state-type.js';
import { snapshotIdentityOf } from './identity.js';
import type { Snapshot } from './snapshot.js';
import { hoist, type Writer } from './subscribe.js';

/** `read()` needs no `() => read()` around it. */
function bareCalleeOf(node: t.Node): t.Node | undefined {
  const isBare = node.type === 'CallExpression' && node.arguments.length === 0;
  return isBare && isName(node.callee) ? node.callee : undefined;
}

export function getSnapshotCode(
  { value, inlined }: Snapshot,
  indent: string,
  { excerpts }: Writer,
): string {
  const style = styleOf(excerpts.file);
  const spell = (root: t.Node): string => {
    const splices: Splice[] = [];
    walk(root, (node) => {
      const meaning = isName(node) && inlined.get(node);
      if (!meaning) return;
      const code = { text: spell(meaning), binds: bindsOf(meaning) };
      const holder = parentOf(node);
      const standsFree = node === root || (isCall(holder) && holder.callee !== node);
      splices.push(replacingName(node, inside(standsFree ? 'value' : 'as', code, style)));
    });
    return excerpts.take(root, indent, splices);
  };
  const callee = inlined.size === 0 && bareCalleeOf(value);
  return callee ? spell(callee) : arrowCode(style, [], spell(value));
}

/** The state's initial value is what a server rendered before, and what hydration must match. */
export function getServerSnapshotCode(
  { state, value }: Snapshot,
  indent: string,
  writer: Writer,
  project: Project,
): string | Declined {
  const { excerpts } = writer;
  const style = styleOf(excerpts.file);
  const initial = initialValueOf(state);
  if (!initial) return arrowCode(style, [], 'undefined');

  const read = unwrap(value);
  const isGetter = isCall(read) && isSameCode(read.callee, initial);
  const isLazy =
    isGetter ||
    !!functionOf(initial) ||
    (initial === state.initial && kindsOf(initial, project).possible.has('function'));
  const fn = functionOf(initial);
  const results = fn ? returnedValuesOf(fn) : [initial];
  const isNew = results.some((result) => snapshotIdentityOf(result, project) === 'new');
  const impurities = impuritiesOf(fn ?? initial, project);
  const isRepeatable = !impurities.some(({ kind }) =>
    /^(side-effect|nondeterministic|ref)$/.test(kind),
  );

  if (!isNew && isRepeatable) {
    const getter = isLazy ? initial : bareCalleeOf(initial);
    return getter
      ? excerpts.take(getter, indent)
      : arrowCode(style, [], excerpts.take(initial, indent));
  }
  if (isLazy || impurities.length > 0 || readsIn(initial, state.owner).length > 0) {
    return decline(
      `The server's snapshot must be the same each time, and ${quote(initial)} is not; make it a constant outside the component first.`,
    );
  }
  const type = typeOfState(state);
  const annotation = type && initial === unwrap(initial) ? `: ${spellType(type, excerpts)}` : '';
  const write = (name: string): string =>
    `const ${name}${annotation} = ${excerpts.take(initial, '')}${style.semi}`;
  return arrowCode(style, [], hoist(`initial${capitalize(state.name)}`, state.call, write, writer));
}
