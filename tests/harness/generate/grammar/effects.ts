/** The ways in which an effect sets a state, `value$`. */
import type { Table } from '../choices.js';
import type { Piece, Type } from './piece.js';

export interface Shape extends Piece {
  /** Default: any. */
  type?: Type;
  /** What `useState` is given. Default: `#initial`. */
  start?: string;
  /** The shape makes sense only if the user sets the state too. */
  isEdited?: boolean;
  /** No other piece may set the state. */
  isOnlyWriter?: boolean;
}

const effect = (statements: string, dependencies = '#deps'): string =>
  `useEffect(() => {\n${statements}\n}, ${dependencies});`;
const RESET = effect('setValue$(#initial);', '[#trigger]');
const SECOND = "const [note$, setNote$] = useState('');";
const SECOND_VIEW = '<input id="note$" value={note$} onChange={(e) => setNote$(e.target.value)} />';
const CONNECT = `const connect$ = (topic«: unknown») => {
  #report('open', topic);
  return () => #report('close', topic);
};`;
const STORE = `let level$ = 1;
const listeners$ = new Set«<() => void>»();
const subscribe$ = (listener«: () => void») => {
  listeners$.add(listener);
  return () => void listeners$.delete(listener);
};
const raise$ = () => {
  level$ += 1;
  listeners$.forEach((listener) => listener());
};`;

const subscription = (read: string, type: Type, start = '#initial'): Shape => ({
  type,
  start,
  top: `${STORE}\nconst read$ = () => ${read};`,
  body: effect(
    `const update = () => setValue$(read$());
    ${start === '#initial' ? 'update();' : ''}
    return subscribe$(update);`,
    '[]',
  ),
  view: '<button id="raise$" onClick={raise$} />',
});

/** What most real effects are, and what a safe rewrite is most likely for. */
export const COMMON_SHAPES: Table<Shape> = {
  derived: { body: effect('setValue$(#same);') },
  'derived from the start': { start: '#first', body: effect('setValue$(#again);') },
  'derived through a local': { body: effect('const next = #same;\nsetValue$(next);') },
  'derived in branches': {
    body: effect('if (#boolean) {\nsetValue$(#same);\n} else {\nsetValue$(#same);\n}'),
  },
  reset: { isEdited: true, body: RESET },
  draft: { isEdited: true, start: '#first', body: effect('setValue$(#again);') },
  'reset of two states': {
    isEdited: true,
    body: `${SECOND}\n${effect("setValue$(#initial);\nsetNote$('');", '[#trigger]')}`,
    view: SECOND_VIEW,
  },
  'set on mount': { body: effect('setValue$(#same);', '[]') },
};

export const RARER_SHAPES: Table<Shape> = {
  'concise effect': { body: 'useEffect(() => setValue$(#same), #deps);' },
  'kept if not set': { body: effect('if (#boolean) setValue$(#same);') },
  'early return': { body: effect('if (#boolean) return;\nsetValue$(#same);') },
  'early return with a set': {
    body: effect('if (#boolean) {\nsetValue$(#other);\nreturn;\n}\nsetValue$(#same);'),
  },
  'set twice': { body: effect('setValue$(#same);\nif (#boolean) setValue$(#same);') },
  switch: {
    body: effect(`switch (#number) {
      case 0:
      setValue$(#other);
      break;
      case 3:
      break;
      default:
      setValue$(#same);
    }`),
  },
  'set in a loop': {
    type: 'string',
    body: effect('for (const it of #list) {\nif (it.length > 2) setValue$(it);\n}'),
  },
  'built in a loop': {
    type: 'list',
    body: effect(`const found«: string[]» = [];
      for (const it of #list) found.push(it + #string);
      setValue$(found);`),
  },
  'sorted in place': { type: 'list', body: effect('setValue$(items.sort());'), view: '{items}' },
  'set by a helper': {
    body: `const refresh$ = (next«: #type») => setValue$(next);\n${effect('refresh$(#same);')}`,
  },
  'guarded by null': { type: 'string', body: effect('if (user) setValue$(user.name);') },
  'guarded by a key': {
    type: 'string',
    body: effect('if (!(code in books)) return;\nsetValue$(books[code].title);'),
  },
  'controlled or not': { isEdited: true, body: effect('if (active) setValue$(#same);') },
  'conditional reset': { isEdited: true, body: effect('if (!#boolean) setValue$(#initial);') },
  clamp: { type: 'number', isEdited: true, body: effect('if (value$ > limit) setValue$(limit);') },
  'clamp past the guard': {
    type: 'number',
    isEdited: true,
    body: effect('if (value$ >= limit) setValue$(Math.max(0, limit - 1));'),
  },
  'clamp by an updater': {
    type: 'number',
    isEdited: true,
    body: effect('setValue$((old) => Math.min(old, limit));'),
  },
  'selection that left the list': {
    type: 'string',
    isEdited: true,
    body: effect("if (!items.includes(value$)) setValue$(items[0] ?? '');"),
  },
  'set if it differs': { type: 'string', body: effect('if (value$ !== term) setValue$(term);') },
  counter: { type: 'number', body: effect('setValue$((old) => old + 1);', '[term]') },
  history: { type: 'list', body: effect('setValue$((old) => [...old, term]);', '[term]') },
  'same dependencies': {
    isEdited: true,
    body: `${SECOND}\n${RESET}\n${effect('setNote$(#string);', '[#trigger]')}`,
    view: SECOND_VIEW,
  },
  'same dependencies and a read of the other': {
    isEdited: true,
    body: `${SECOND}\n${RESET}\n${effect('setNote$(#shown);', '[#trigger]')}`,
    view: SECOND_VIEW,
  },
  'two effects for one state': { body: `${effect('setValue$(#same);')}\n${RESET}` },
  'old value read after the set': {
    body: `${SECOND}\n${effect('setValue$(#same);\nsetNote$(#shown);', '[#trigger]')}`,
    view: '{note$}',
  },
  'reset beside a call': {
    isEdited: true,
    body: effect('setValue$(#initial);\n#report(#string);', '[#trigger]'),
  },
  'reset beside a call with the old value': {
    isEdited: true,
    body: effect('setValue$(#initial);\n#report(#shown);', '[#trigger]'),
  },
  'derived beside a subscription': {
    top: CONNECT,
    body: effect('setValue$(#same);\nreturn connect$(code);'),
  },
  'derived beside a shared local': {
    body: effect('const next = #same;\nsetValue$(next);\n#report(next);'),
  },
  'reset beside a request': {
    isEdited: true,
    body: `${SECOND}\n${effect(
      `setValue$(#initial);
      let isCurrent = true;
      void fetch('/search/' + term).then(() => isCurrent && setNote$(term));
      return () => {
        isCurrent = false;
      };`,
      '[term]',
    )}`,
    view: '{note$}',
  },
  'loading flag': {
    type: 'boolean',
    body: effect(
      "setValue$(true);\nvoid fetch('/' + term).then(() => setValue$(false));",
      '[term]',
    ),
  },
  'reset beside a timer': {
    body: effect(
      `setValue$(#initial);
      const timer = setTimeout(() => setValue$(#other), 100);
      return () => clearTimeout(timer);`,
      '[term]',
    ),
  },
  'reset in a cleanup': {
    isEdited: true,
    body: effect(
      'if (active) setValue$(#other);\nreturn () => setValue$(#initial);',
      '[active, term]',
    ),
  },
  'previous value in a ref': {
    isEdited: true,
    body: `const last$ = useRef(#trigger);\n${effect(
      'if (last$.current !== #trigger) setValue$(#same);\nlast$.current = #trigger;',
      '[#trigger]',
    )}`,
  },
  'previous value that is also shown': {
    isEdited: true,
    body: `const last$ = useRef(count);\n${effect(
      'if (count > last$.current) setValue$(#other);\nlast$.current = count;',
      '[count]',
    )}`,
    view: '<button id="last$" onClick={() => #report(last$.current)} />',
  },
  'first run skipped': {
    isEdited: true,
    body: `const isFirst$ = useRef(true);\n${effect(
      'if (isFirst$.current) {\nisFirst$.current = false;\nreturn;\n}\nsetValue$(#same);',
      '[term]',
    )}`,
  },
  'try with a fallback': {
    type: 'string',
    body: effect("try {\nsetValue$(String(JSON.parse(#string)));\n} catch {\nsetValue$('bad');\n}"),
  },
  'try with a log': {
    type: 'string',
    body: effect(
      "try {\nsetValue$(String(JSON.parse(#string)));\n} catch {\nconsole.error('bad');\n}",
    ),
  },
  'hydration flag': {
    type: 'boolean',
    body: effect('setValue$(true);', '[]'),
    view: '{value$ && <b>{window.location.host}</b>}',
  },
  'hydration flag in a transition': {
    type: 'boolean',
    body: effect('startTransition(() => setValue$(true));', '[]'),
  },
  'call after an event': { isEdited: true, body: effect('#report(#shown);', '[value$]') },
  'guarded call after an event': {
    type: 'boolean',
    isEdited: true,
    body: effect('if (value$) #report(#string);', '[value$]'),
  },
  'flag that an effect lowers': {
    type: 'boolean',
    isEdited: true,
    body: effect('if (!value$) return;\n#report(#string);\nsetValue$(false);', '[value$]'),
  },
  'lookup after an event': {
    type: 'number',
    start: '0',
    isOnlyWriter: true,
    body: `const [rows$, setRows$] = useState([{ label: 'first' }]);
      ${effect('if (value$ > 0) #report(rows$[value$].label);', '[value$]')}
      const add$ = () => {
        setRows$([...rows$, { label: 'row ' + rows$.length }]);
        setValue$(rows$.length);
      };`,
    view: '<button id="add$" onClick={add$} />',
  },
  'store of a number': subscription('level$', 'number'),
  'store read in useState': subscription('level$', 'number', 'read$()'),
  'store with a fresh snapshot': subscription('Array.of(String(level$))', 'list'),
  'empty effect': { body: `${effect('setValue$(#same);')}\nuseEffect(() => {}, [#trigger]);` },
};
