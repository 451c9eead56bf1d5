/** Picks pieces from the grammar, and puts them together as components. */
import type { Choices } from './choices.js';
import { COMMON_SHAPES, RARER_SHAPES } from './grammar/effects.js';
import { BYSTANDERS, INITIAL_VALUES, INPUTS, type Input } from './grammar/inputs.js';
import { PARENTS } from './grammar/parents.js';
import { CARRIERS, ENDS, HANDOVERS } from './grammar/paths.js';
import type { Piece, Type } from './grammar/piece.js';
import { TYPES } from './grammar/values.js';
import { WRITERS } from './grammar/writers.js';
import { convert, Holes, type Value } from './holes.js';

/** Pieces whose templates are filled in. */
export interface Composition {
  /** The states and their effects, which may be in a custom hook. */
  model: Piece[];
  /** The rest of the component. */
  uses: Piece[];
}

const TEXTS = ['top', 'body', 'exit', 'view', 'around', 'parent', 'value', 'dependency'] as const;

function mapTexts(piece: Input, map: (text: string, key: string) => string): Input {
  const texts = TEXTS.flatMap((key) => (piece[key] ? [[key, map(piece[key], key)]] : []));
  return { ...piece, ...Object.fromEntries(texts) };
}

const named = (piece: Input, suffix: string): Input =>
  mapTexts(piece, (text) => text.replaceAll('$', suffix));

export const joined = (
  pieces: readonly Piece[],
  key: Exclude<keyof Piece, 'modules' | 'passes'>,
): string => pieces.flatMap((it) => it[key] || []).join('\n');

/** The child has only the one prop, so a constant stands in for `term`. */
const leafOf = (pieces: Piece[], suffix: string): Piece => ({
  top: `${joined(pieces, 'top')}
    const Leaf${suffix} = ({ text }«: { text: string }») => {
      ${joined(pieces, 'body')}
      return <>${joined(pieces, 'view')}</>;
    };`.replace(/\bterm\b/g, "'oak'"),
});

function pathOf(choices: Choices, holes: Holes, from: string, suffix: string): Piece[] {
  const take = (piece: Piece, value: string, step: string): Piece =>
    mapTexts(named(piece, suffix + step), (text, key) =>
      holes.fill(text.replaceAll('@', value), `${suffix}${step} ${key}`, `report${suffix}${step}`),
    );
  const carrier = take(choices.entry(`carrier ${suffix}`, CARRIERS, 0.45), from, 'a');
  const value = carrier.value ?? from;
  const handover = choices.entry(`handover ${suffix}`, HANDOVERS, 0.4);
  const end = choices.entry(`end ${suffix}`, ENDS, 0.9);
  if (!handover) return [carrier, take(end, value, 'c')];
  return [carrier, leafOf([take(end, 'text', 'c')], `${suffix}b`), take(handover, value, 'b')];
}

function addState(choices: Choices, to: Composition, earlier: Value[], input?: Input): Value {
  const suffix = String(earlier.length + 1);
  const shapes = choices.chance(`rarer ${suffix}`, 0.5) ? RARER_SHAPES : COMMON_SHAPES;
  const shape = choices.entry(`shape ${suffix}`, shapes);
  // A new list for each new dependency would never settle.
  const types = Object.keys(TYPES).filter((it) => it !== 'list' || !input?.isFresh) as Type[];
  const state = {
    name: `value${suffix}`,
    type: shape.type ?? choices.item(`type ${suffix}`, types, 0.6),
  };
  const start = named(choices.entry(`initial ${suffix}`, INITIAL_VALUES, 0.12) ?? {}, suffix);
  const holes = new Holes(choices, {
    state,
    earlier,
    input: state.type === 'list' && input?.isFresh ? undefined : input,
    initial: start.value,
  });
  const filled = (piece: Piece, role: string): Piece =>
    mapTexts(named(piece, suffix), (text, key) =>
      holes.fill(text, `${role} ${suffix} ${key}`, `${role}${suffix}`),
    );

  const annotation =
    state.type === 'list' || choices.chance(`typed ${suffix}`, 0.2) ? '«<#type>»' : '';
  const declaration = `const [value$, setValue$] = useState${annotation}(${shape.start ?? '#initial'});`;
  const effects = filled({ ...shape, body: `${declaration}\n${shape.body}` }, 'track');
  if (choices.chance(`layout ${suffix}`, 0.08)) {
    effects.body = effects.body?.replace('useEffect', 'useLayoutEffect');
  }
  to.model.push(start, effects);
  if (shape.isEdited || (!shape.isOnlyWriter && choices.chance(`edited ${suffix}`, 0.15))) {
    to.uses.push(filled(choices.entry(`writer ${suffix}`, WRITERS, 0.45), 'notify'));
  }
  const shown = convert(TYPES[state.type].shown, state.name);
  if (!choices.chance(`unshown ${suffix}`, 0.1)) to.uses.push({ view: `<p>{${shown}}</p>` });
  if (choices.chance(`path ${suffix}`, 0.55)) {
    to.uses.push(...pathOf(choices, holes, shown, suffix));
  }
  return state;
}

export function compose(choices: Choices): Composition {
  const chosen = choices.entry('input', INPUTS, 0.35);
  const input = chosen && named(chosen, '0');
  const parent = choices.entry('parent', PARENTS, 0.3);
  const composition: Composition = {
    model: input ? [input] : [],
    uses: [parent, named(choices.entry('bystander', BYSTANDERS, 0.1), '9')],
  };
  const first = addState(choices, composition, [], input);
  if (choices.chance('second state', 0.25)) addState(choices, composition, [first], input);
  return composition;
}
