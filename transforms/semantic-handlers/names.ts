/** What to call a prop or a handler, so that it says what happened. */
import { conditionsOf } from '../../analysis/component/conditions.js';
import { uncapitalize } from '../../analysis/phrases.js';
import { isConstantIntent, meaningOf, type Intent } from '../../analysis/props/intents.js';
import { definitionOf } from '../../analysis/react/components.js';
import type { State } from '../../analysis/react/hooks.js';
import { subjectOf, wordsOf } from '../../analysis/react/state-names.js';
import babel from '../../analysis/syntax/babel.cjs';
import { enclosingFunction, type Call } from '../../analysis/syntax/tree.js';

const LONGEST_PARAMETER = 20;

/** The verbs for switching a flag on and off, by a word in its name. */
const SWITCHES: [flag: RegExp, on: string, off: string][] = [
  [/^Open(ed)?$/, 'Open', 'Close'],
  [/^Closed$/, 'Close', 'Open'],
  [/^(Show|Shown|Showing|Visible)$/, 'Show', 'Hide'],
  [/^(Hide|Hidden)$/, 'Hide', 'Show'],
  [/^Expanded$/, 'Expand', 'Collapse'],
  [/^Collapsed$/, 'Collapse', 'Expand'],
  [/^Enabled$/, 'Enable', 'Disable'],
  [/^Disabled$/, 'Disable', 'Enable'],
  [/^Active$/, 'Activate', 'Deactivate'],
  [/^On$/, 'TurnOn', 'TurnOff'],
  [/^Muted$/, 'Mute', 'Unmute'],
  [/^Paused$/, 'Pause', 'Resume'],
  [/^Locked$/, 'Lock', 'Unlock'],
];

const OVERLAY = /^(Modal|Dialog|Drawer|Popover|Popup|Menu|Dropdown|Panel|Sheet|Sidebar|Overlay)$/;
/** As a flag's whole subject, these too can only be open or closed: `labelForm`. */
const OPENS = /^(Form|Editor|Picker|Preview)$/;
const ACTIVITY = /^(Edit|Load|Sav|Resiz|Dragg|Creat|Search|Record|Play|Upload|Submitt|Renam)ing$/;
/** A flag whose name already says what happened, once it is set. */
const MILESTONE = /^(Ready|Done|Complete|Sent|.{3,}ed)$/;

/** A flag that asks for something, once it is set: `createFolder`. */
const REQUEST = /^(Add|Confirm|Create|Delete|Edit|Refetch|Refresh|Reload|Remove|Rename|Select)$/;
/** A state that says which of several is shown. */
const PLACE = /^(Page|Screen|Section|Step|Tab|View)$/;
/** Subjects that add nothing to a verb. */
const PLAIN = /^(On|Open|Show|Visible|Expanded|Collapsed|Checked|Value|Text|Input|Query|Search)$/;

/** An intent in words: `Close` and `Menu`. */
interface Phrase {
  verb: string;
  object: string;
  /** `onClose` on a toolbar would read as closing the toolbar, so it has to say what closes. */
  needsObject: boolean;
}

function phraseOfSwitch(isOn: boolean, subject: readonly string[]): Phrase | undefined {
  const words = subject.filter((word) => word !== 'Should');
  const isOverlay = [OVERLAY, OPENS].some((it) => it.test(words.at(-1) ?? ''));
  for (const [flag, on, off] of SWITCHES) {
    // In `showOpenOnly`, the word in the middle is no switch.
    const rest = words.filter((word, at) => !flag.test(word) || (at > 0 && at < words.length - 1));
    if (rest.length === words.length) continue;
    const verbs = on === 'Show' && OVERLAY.test(rest.at(-1) ?? '') ? ['Open', 'Close'] : [on, off];
    return { verb: verbs[isOn ? 0 : 1] as string, object: rest.join(''), needsObject: true };
  }
  const object = words.join('');
  if (isOverlay) return { verb: isOn ? 'Open' : 'Close', object, needsObject: true };
  if (isOn && MILESTONE.test(words.at(-1) ?? '')) {
    return { verb: object.replace(/^Has(?=\p{Lu})/u, ''), object: '', needsObject: false };
  }
  if (isOn && words.length > 1 && REQUEST.test(words[0] ?? '')) {
    return { verb: object, object: '', needsObject: false };
  }
  if (subject[0] === 'Should') {
    return { verb: isOn ? 'Enable' : 'Disable', object, needsObject: true };
  }
  if (!ACTIVITY.test(words[0] ?? '')) return undefined;
  return { verb: `${isOn ? 'Start' : 'Stop'}${object}`, object: '', needsObject: false };
}

/** `Mode.Editing` starts editing; `'review'`, for a `step`, shows the review step. */
function phraseOfConstant(code: string, subject: readonly string[]): Phrase | undefined {
  const name = code.replace(/^=(\w+\.)?|'/g, '').replaceAll('-', '_');
  const words = wordsOf(/[a-z]/.test(name) ? name : name.toLowerCase());
  const whole = (verb: string): Phrase => ({ verb, object: '', needsObject: false });
  if (ACTIVITY.test(words[0] ?? '')) return whole(`Start${words.join('')}`);
  if (REQUEST.test(words[0] ?? '')) return whole(words.join(''));
  const place = subject.at(-1) ?? '';
  if (!PLACE.test(place)) return undefined;
  return whole(`Show${[...new Set([...words, place])].join('')}`);
}

/** `undefined` when no verb says it better than "change". */
function phraseOf(intent: Intent, subject: readonly string[]): Phrase | undefined {
  if (isConstantIntent(intent)) return phraseOfConstant(intent, subject);
  const about = (verb: string, words = subject): Phrase => ({
    verb,
    object: words.join(''),
    needsObject: /^(Toggle|Clear)$/.test(verb) && !PLAIN.test(words.join('')),
  });
  switch (meaningOf(intent)) {
    case 'true':
    case 'false':
      return phraseOfSwitch(intent === 'true', subject);
    case 'toggle': {
      const rest = subject.filter((word) => !/^(On|Open|Opened|Show|Shown|Visible)$/.test(word));
      return about('Toggle', rest.length > 0 ? rest : subject);
    }
    case 'increment':
      return about('Increment');
    case 'decrement':
      return about('Decrement');
    case '0':
      return about('Reset');
    default:
      return about('Clear');
  }
}

/** The surroundings of a prop, which decide how much its name has to say. */
interface Surroundings {
  components: readonly string[];
  /** Is any other prop named so? */
  hasNeighbour(test: (name: string) => boolean): boolean;
}

/** Names for a prop that stands for one intent, best first. None if no verb fits. */
export function namesForIntent(prop: string, intent: Intent, surroundings: Surroundings): string[] {
  const phrase = phraseOf(intent, subjectOf(prop) ?? []);
  if (!phrase) return [];
  const { verb, object, needsObject } = phrase;
  const isAboutItself = surroundings.components.every((name) => name.endsWith(object));
  const isOnlySetter = !surroundings.hasNeighbour(
    (name) => !!subjectOf(name) || /^on.+Change$/.test(name) || name.startsWith(`on${verb}`),
  );
  const isClear = isAboutItself || (!needsObject && isOnlySetter);
  return [...(isClear ? [`on${verb}`] : []), `on${verb}${object}`];
}

/** Where no verb fits: `onSubmit`, for a prop that `handleSubmit` alone calls, each time and at once. */
export function namesForEvent(calls: readonly Call[]): string[] {
  const [call, other] = calls;
  const fn = call && !other ? enclosingFunction(call) : undefined;
  if (!call || !fn || fn.async || conditionsOf(call, fn).length > 0) return [];
  const [, event] = /^handle(?:On)?(\p{Lu}\w*)$/u.exec(definitionOf(fn).name ?? '') ?? [];
  // These say what the user's hand did, or promise a value.
  return !event || /(Click|Press|Change|Blur|Focus|Down|Up)$/.test(event) ? [] : [`on${event}`];
}

/** What changes: `showHelpDialog` is about `HelpDialogOpen`, and so is a flag `helpDialog`. */
function changingThing(subject: readonly string[], isFlag = false): string {
  if (!OVERLAY.test(subject.at(-1) ?? '')) return subject.join('');
  if (subject[0] === 'Show') return [...subject.slice(1), 'Open'].join('');
  const saysHow = subject.some((word) => SWITCHES.some(([flag]) => flag.test(word)));
  return subject.join('') + (isFlag && !saysHow ? 'Open' : '');
}

/** Names for a prop such as `setSelectedTab`, when it is only ever told of the user's choice. */
export function namesForChoice(prop: string, { hasNeighbour }: Surroundings): string[] {
  const [first, ...rest] = subjectOf(prop) ?? [];
  const thing = rest.join('');
  if (first !== 'Selected' || /[^s]s$/.test(thing)) return [];
  const isOnlyOne = !hasNeighbour((name) => /^(on|set).*Select/.test(name));
  return [
    ...(isOnlyOne && /^(|Id|Item|Value|Index|Option)$/.test(thing) ? ['onSelect'] : []),
    ...(thing ? [`onSelect${thing}`] : []),
  ];
}

/** What to call the value that a setter, or a prop named like one, is given. */
export function nameForValue(setter: string): string {
  const name = uncapitalize(/^set(\p{Lu}\p{Ll}\w*)$/u.exec(setter)?.[1] ?? '');
  return name.length <= LONGEST_PARAMETER && babel.types.isValidIdentifier(name) ? name : 'value';
}

/** Names for a prop that is given the new value, best first. */
export function namesForChange(prop: string, isFlag: boolean): string[] {
  // `onOnChange` would stutter.
  const subject = changingThing(subjectOf(prop) ?? [], isFlag).replace(/^On$/, '');
  return [`on${subject}Change`, `on${subject}Update`];
}

function subjectOfState({ value, setter }: State): string[] {
  return subjectOf(setter?.name ?? '') ?? (value ? wordsOf(value.name) : []);
}

/** Names for the owner's handler, best first. `prop` is the prop that it is passed as. */
export function namesForHandler(
  state: State,
  intent: Intent | undefined,
  prop: string,
): [string, ...string[]] {
  const words = subjectOfState(state);
  const subject = words.join('');
  const thing = changingThing(words);
  const short = `handle${prop.slice('on'.length)}`;
  if (!intent) {
    const changes: [string, string] = [`handle${thing}Change`, `handle${thing}Update`];
    return /^onSelect(?!\p{Ll})/u.test(prop) ? [short, ...changes] : changes;
  }

  const verb = wordsOf(prop)[1] ?? '';
  const phrase = phraseOf(intent, words);
  const specific = `handle${phrase ? phrase.verb + phrase.object : verb + subject}`;
  const spelledOut = `handle${verb}${subject}`;
  return state.owner.states.length === 1
    ? [short, specific, spelledOut]
    : [specific, short, spelledOut];
}
