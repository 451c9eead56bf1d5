/** What an effect reads besides plain props, and what a state starts with. */
import type { Table } from '../choices.js';
import type { Piece } from './piece.js';

export interface Input extends Piece {
  /** What an effect that reads `value` lists, besides the props that it names. */
  dependency?: string;
  /** The dependency is new in each render. */
  isFresh?: boolean;
  /** `value` is sure to work only in a render that commits in a browser. */
  needsCommit?: boolean;
}

export const GATE = `const pending$ = new Promise«<void>»(() => {});
const Gate$ = ({ isShut }«: { isShut: boolean }») => {
  if (isShut) throw pending$;
  return null;
};`;
const SUSPENSE = '<Suspense fallback="Wait">@</Suspense>';
const CURSOR = 'const [cursor$, setCursor$] = useState(0);';
const DECK = `class Deck$ {
      cards = ['ace'];
      get names() {
        return this.cards.map((it) => it + '!');
      }
    }`;
const STORE = {
  modules: {
    store: `import { create } from 'zustand';
      export const basket = create(() => ({ owner: 'Kim', names: ['tea'] }));`,
  },
  imports: "import { basket } from './store';",
};

const local = (expression: string, more: Input = {}): Input => ({
  body: `const input$ = ${expression};`,
  value: 'input$',
  dependency: 'input$',
  ...more,
});
const fresh = (expression: string, more: Input = {}): Input =>
  local(expression, { value: 'input$.join()', isFresh: true, ...more });
const risky = (value: string, more: Input = {}): Input => ({ value, needsCommit: true, ...more });

export const INPUTS: Table<Input | undefined> = {
  'props only': undefined,
  'own state': local('', {
    body: "const [input$, setInput$] = useState('x');",
    view: '<input id="input$" value={input$} onChange={(e) => setInput$(e.target.value)} />',
  }),
  'local constant': local('term + code'),
  memo: local('useMemo(() => items.map((it) => it + code), [items, code])', {
    value: 'input$.join()',
  }),
  'read from a context': local('useContext(Theme$)', {
    top: "const Theme$ = createContext('light');",
    around: '<Theme$.Provider value={code}>@</Theme$.Provider>',
  }),
  'deferred value': local('useDeferredValue(term)'),
  'not a number': local('Number(term)', { value: 'String(input$)' }),
  'pure helper': { top: "const shout$ = (text«: string») => text + '!';", value: 'shout$(term)' },
  'disguised hook': local('basket((it«: { owner: string }») => it.owner)', STORE),

  'default of []': { value: 'tags.join()', dependency: 'tags', isFresh: true },
  'filtered in render': fresh('items.filter(Boolean)'),
  'fresh from a helper': fresh('copy$(items)', {
    top: 'const copy$ = (list«: string[]»)«: string[]» => Object.assign([], list);',
  }),
  'fresh from a hook': fresh('useWords$(term)', {
    top: "const useWords$ = (text«: string») => useDeferredValue(text).split(' ');",
  }),
  'memo of a fresh value': fresh('useMemo(() => [...tags], [tags])'),
  'fresh from a getter': {
    top: DECK,
    body: 'const [deck$] = useState(() => new Deck$());',
    value: 'deck$.names.join()',
    dependency: 'deck$.names',
    isFresh: true,
  },
  "fresh from a prop's getter": {
    top: DECK,
    parent: 'const [deck] = useState(() => new Deck$());',
    around: '@',
    passes: { hand: 'deck' },
    value: 'hand.names.join()',
    dependency: 'hand.names',
    isFresh: true,
  },
  'field that a method replaces in each render': {
    top: `class Grid$ {
      cells«: string[]» = [];
      load(list«: string[]») {
        this.cells = list.slice();
      }
    }
    const useGrid$ = (list«: string[]») => {
      const [grid] = useState(() => new Grid$());
      grid.load(list);
      return grid;
    };`,
    body: 'const { cells: input$ } = useGrid$(items);',
    value: 'input$.join()',
    dependency: 'input$',
    isFresh: true,
  },
  'field that each render replaces': fresh('useSheet$(items).cells', {
    top: `const useSheet$ = (list«: string[]») => {
      const sheet = useRef({ cells: list }).current;
      sheet.cells = list.slice();
      return sheet;
    };`,
  }),

  'counting helper': risky('next$()', {
    top: "let serial$ = 0;\nconst next$ = () => 'n' + ++serial$;",
  }),
  'module variable': {
    top: "const shared$ = { unit: 'kg' };",
    value: 'shared$.unit',
    view: `<button id="unit$" onClick={() => (shared$.unit += 's')} />`,
  },
  'ref that an effect fills': {
    body: "const latest$ = useRef('');\nuseEffect(() => {\nlatest$.current = term;\n});",
    value: 'latest$.current',
  },
  element: risky("(node$.current?.tagName ?? 'none')", {
    body: 'const node$ = useRef«<HTMLHRElement>»(null);',
    view: '<hr ref={node$} />',
  }),
  'browser global': risky('window.location.host'),
  storage: risky("(localStorage.getItem(code) ?? 'unset')"),

  'render discarded by a clamp': risky('slides[cursor$].trim()', {
    body: `${CURSOR}\nif (cursor$ >= slides.length) setCursor$(0);`,
    view: '<button id="cursor$" onClick={() => setCursor$(cursor$ + 1)} />',
    dependency: 'cursor$',
  }),
  'render cut short': risky('slides[cursor$].trim()', {
    body: `${CURSOR}\nconst [seen$, setSeen$] = useState(slides);`,
    exit: 'if (seen$ !== slides) {\nsetSeen$(slides);\nsetCursor$(0);\nreturn null;\n}',
    view: '<button id="cursor$" onClick={() => setCursor$(slides.length - 1)} />',
    dependency: 'cursor$',
  }),
  'render discarded by a hook': risky('slides[cursor$].trim()', {
    top: `const useCursor$ = (size«: number») => {
      const [at, setAt] = useState(1);
      if (at >= size) setAt(0);
      return at;
    };`,
    body: 'const cursor$ = useCursor$(slides.length);',
    dependency: 'cursor$',
  }),
  'render that suspends': risky('books[code].title', {
    top: 'const pending$ = new Promise«<void>»(() => {});',
    exit: 'if (!(code in books)) throw pending$;',
    around: SUSPENSE,
  }),
  'child that suspends': risky('books[code].title', {
    top: GATE,
    view: '<Gate$ isShut={!(code in books)} />',
    around: SUSPENSE,
  }),
  'sibling that suspends': risky('books[code].title', {
    top: GATE,
    around: '<Suspense fallback="Wait">@<Gate$ isShut={!(code in books)} /></Suspense>',
  }),
  'hidden tree': risky('books[code].title', {
    around: "<Activity mode={code in books ? 'visible' : 'hidden'}>@</Activity>",
  }),
  'hidden tree with a throw in a helper': risky('nameOf$(user)', {
    top: `const nameOf$ = (who«: { name: string } | null») => {
      if (!who) throw new Error('Nobody is signed in');
      return who.name;
    };`,
    around: "<Activity mode={user ? 'visible' : 'hidden'}>@</Activity>",
  }),
  'hidden tree with a throw in a built-in': risky("'*'.repeat(count - 1)", {
    around: "<Activity mode={count > 0 ? 'visible' : 'hidden'}>@</Activity>",
  }),
  'return before the view': { exit: 'if (!active) return <hr />;', value: 'term' },
};

export const INITIAL_VALUES: Table<Piece | undefined> = {
  literal: undefined,
  'initial constant': { top: "const START$ = 'start';", value: 'START$' },
  'initial call': { top: "const start$ = () => ['a', 'b'].join('');", value: 'start$()' },
  'initial call with a side effect': {
    top: "let made$ = 0;\nconst start$ = () => 'n' + (made$ = 1);\nconst madeSoFar$ = () => made$;",
    value: 'start$()',
    view: '{madeSoFar$()}',
  },
  'import with a side effect': {
    modules: {
      units: "export const units = ['m'];",
      imperial:
        "import { units } from './units';\nunits.push('ft');\nexport const NO_LENGTH = '0 ft';",
    },
    imports: "import { NO_LENGTH } from './imperial';\nimport { units } from './units';",
    value: 'NO_LENGTH',
    view: '{units.join()}',
  },
};

/** These stand beside the effects, for the transforms that are not about effects. */
export const BYSTANDERS: Table<Piece> = {
  nothing: {},
  'eager initializer': { body: "const [words$] = useState(term.split(' '));", view: '{words$}' },
  'store hook as an initial value': {
    ...STORE,
    body: 'const [owner$] = useState(basket((it«: { owner: string }») => it.owner));',
    view: '{owner$}',
  },
  'hook inside an initial helper': {
    top: "const Unit$ = createContext('cm');\nconst unitNow$ = () => useMemo(() => 'in ', []) + useContext(Unit$);",
    body: 'const [unit$] = useState(unitNow$());',
    view: '{unit$}',
  },
  'function component': { top: 'function Badge$() {\nreturn <b>new</b>;\n}', view: '<Badge$ />' },
  'function component used above itself': {
    top: 'const badge$ = <Badge$ />;\nfunction Badge$() {\nreturn <b>new</b>;\n}',
    view: '{badge$}',
  },
  'display name that is shown': {
    top: 'const Badge$ = memo(function Badge$() {\nreturn <b>new</b>;\n});\nconst badges$ = [Badge$];',
    view: '{badges$.map((It) => <p key="it">{It.displayName ?? \'unnamed\'}<It /></p>)}',
  },
};
