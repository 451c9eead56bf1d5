/** Where the state goes: through some code, perhaps into a child, and to an end. */
import type { Table } from '../choices.js';
import type { Piece } from './piece.js';

const through = (body: string, value = 'out$', top?: string): Piece => ({ body, value, top });

/** The result flips with each change of either half, so a render that has only one of them shows. */
const mixedWith = (view: string, body = ''): Piece => ({
  body: `const [step$, setStep$] = useState(0);
    ${body}
    const out$ = (@.length + step$) % 2 ? 'odd' : 'e';`,
  value: 'out$',
  view,
});
const stepper = (action: string): string => `<button id="step$" onClick={() => ${action}} />`;
const STEP = 'setStep$(step$ + 1)';

/** Each hands `@` on within the component. */
export const CARRIERS: Table<Piece> = {
  directly: { value: '@' },
  alias: through("const out$ = @ + '.';"),
  'reassigned local': through("let out$ = 'none';\nif (@.length > 1) out$ = 'long';"),
  'pushed on a list': through('const out$«: string[]» = [];\nout$.push(@);', 'out$.join()'),
  'pushed through an alias': through(
    'const out$«: string[]» = [];\nconst same$ = out$;\nsame$.push(@);',
    'out$.join()',
  ),
  'field assigned': through("const out$ = { text: '' };\nout$.text = @;", 'out$.text'),
  'Object.assign': through(
    "const out$ = { text: '' };\nObject.assign(out$, { text: @ });",
    'out$.text',
  ),
  'put in a Map': through(
    "const out$ = new Map([['k', '']]);\nout$.set('k', @);",
    "String(out$.get('k'))",
  ),
  'for-of': through("let out$ = '';\nfor (const letter of @) out$ = letter + out$;"),
  'while loop': through("let out$ = '';\nwhile (out$.length < @.length) out$ += '*';"),
  forEach: through("let out$ = '';\n[...@].forEach((letter) => {\nout$ += letter;\n});"),
  destructured: through("const { text: out$ = 'none' } = { text: @ || undefined };"),
  'try and catch': through(
    "let out$ = 'json';\ntry {\nJSON.parse(@);\n} catch {\nout$ = 'text';\n}",
  ),
  closure: through('const read$ = () => @;', 'read$()'),
  'hoisted function': through('const out$ = read$();\nfunction read$() {\nreturn @;\n}'),
  useMemo: through("const out$ = useMemo(() => @ + '.', [@]);"),
  'helper that returns it': through(
    '',
    'wrap$(@)',
    "const wrap$ = (text«: string») => '(' + text + ')';",
  ),
  'helper that fills its argument': through(
    'const out$«: string[]» = [];\nfill$(out$, @);',
    'out$.join()',
    'const fill$ = (list«: string[]», text«: string») => {\nlist.push(text);\n};',
  ),
  instance: through(
    'const out$ = new Label$(@);',
    'out$.read()',
    `class Label$ {
      text;
      constructor(text«: string») {
        this.text = text;
      }
      read() {
        return this.text;
      }
    }`,
  ),
  'ref written in render': through("const out$ = useRef('');\nout$.current = @;", 'out$.current'),
  'mixed with a state of its own': mixedWith(stepper(STEP)),
  'mixed with a state that changes with a prop': mixedWith(
    stepper(`{ ${STEP}; onChange(term + 1); }`),
  ),
  'mixed with a state that a promise sets': mixedWith(
    stepper(`{ void Promise.resolve().then(() => { ${STEP}; onChange(term + 1); }); }`),
  ),
  'mixed with a state that a bubbling click sets': mixedWith(
    `<div onClick={() => ${STEP}}>${stepper('onChange(term + 1)')}</div>`,
  ),
  'mixed with a state that an effect sets': mixedWith(
    '',
    'useEffect(() => setStep$(term.length), [term]);',
  ),
  'hook that returns it': through(
    'const { text: out$ } = useText$(@);',
    'out$',
    'const useText$ = (text«: string») => useMemo(() => ({ text }), [text]);',
  ),
};

const PROPS = '«: { text: string }»';
const chain = (length: number): string =>
  Array.from({ length }, (_, index) => {
    const next = index === 0 ? 'Leaf$' : `Level${index}x$`;
    return `const Level${index + 1}x$ = ({ text }${PROPS}) => <${next} text={text} />;`;
  }).join('\n');

/** Each hands `@` to the component `Leaf$`, as its prop `text`. */
export const HANDOVERS: Table<Piece | undefined> = {
  'no child': undefined,
  child: { view: '<Leaf$ text={@} />' },
  'deep child': { top: chain(7), view: '<Level7x$ text={@} />' },
  'spread props': {
    top: `const Frame$ = ({ ...rest }${PROPS}) => <Leaf$ {...rest} />;`,
    view: '<Frame$ {...{ text: @ }} />',
  },
  'memo child': { top: 'const Memo$ = memo(Leaf$);', view: '<Memo$ text={@} />' },
  context: {
    top: "const Text$ = createContext('');\nconst Reader$ = () => <Leaf$ text={useContext(Text$)} />;",
    view: '<Text$.Provider value={@}><Reader$ /></Text$.Provider>',
  },
  children: {
    top: 'const Frame$ = ({ children }«: { children: string }») => <Leaf$ text={children} />;',
    view: '<Frame$>{@}</Frame$>',
  },
  'render prop': {
    top: `const Frame$ = ({ text, draw }«: { text: string; draw: (it: string) => React.ReactNode }») => draw(text);`,
    view: '<Frame$ text={@} draw={(it) => <Leaf$ text={it} />} />',
  },
  'getter prop': {
    top: 'const Frame$ = ({ read }«: { read: () => string }») => <Leaf$ text={read()} />;',
    view: '<Frame$ read={() => @} />',
  },
  createElement: { view: '{createElement(Leaf$, { text: @ })}' },
  cloneElement: { view: '{cloneElement(<Leaf$ text="" />, { text: @ })}' },
  'higher-order component': {
    top: `const framed$ = (Inner«: typeof Leaf$») => (props${PROPS}) => <Inner {...props} />;
      const Framed$ = framed$(Leaf$);`,
    view: '<Framed$ text={@} />',
  },
  'component from a table': {
    top: 'const kinds$ = { leaf: Leaf$ };',
    body: 'const Kind$ = kinds$.leaf;',
    view: '<Kind$ text={@} />',
  },
  'class that passes it on': {
    top: `class Frame$ extends Component«<{ text: string }>» {
      render() {
        return <Leaf$ text={this.props.text} />;
      }
    }`,
    view: '<Frame$ text={@} />',
  },
  'child in a list': { view: '{[@].map((it, index) => <Leaf$ key={index} text={it} />)}' },
  'keyed by it': { view: "<Leaf$ key={'leaf$ ' + @} text={term} />" },
  'mounted by it': { view: '{@.length > 1 && <Leaf$ text={term} />}' },
  'mounted while it is behind': {
    view: '{@.length === term.length ? <Leaf$ text={term} /> : <hr />}',
  },
};

const effect = (statements: string, dependencies: string, hook = 'useEffect'): string =>
  `${hook}(() => {\n${statements}\n}${dependencies && `, ${dependencies}`});`;
const inClass = (members: string, shown = 'null'): Piece => ({
  top: `class Legacy$ extends Component«<{ text: string }>» {
    ${members}
    render() {
      return ${shown};
    }
  }`,
  view: '<Legacy$ text={@} />',
});
const shownFrom = (body: string, shown = 'kept$', top?: string): Piece => ({
  top,
  body,
  view: `<i>{${shown}}</i>`,
});
const SEND = '<button id="send$" onClick={() => #report(kept$.current)} />';

/** Some follow the value, and some keep or tell one that is stale. */
export const ENDS: Table<Piece> = {
  text: { view: '<i>{@}</i>' },
  attribute: { view: '<i title={@} />' },
  'controlled input': { view: '<input value={@} readOnly />' },
  'read by a click': { view: '<button id="send$" onClick={() => #report(@)} />' },

  'seeds a state': shownFrom('const [kept$] = useState(@);'),
  'seeds a lazy state': shownFrom('const [kept$] = useState(() => @);'),
  'seeds a reducer': shownFrom('const [kept$] = useReducer((it«: string») => it, @);'),
  'seeds a ref': { body: 'const kept$ = useRef(@);', view: SEND },
  'seeds a hook': shownFrom(
    'const kept$ = useKept$(@);',
    'kept$',
    'const useKept$ = (text«: string») => useState(text)[0];',
  ),
  'memo that does not list it': shownFrom('const kept$ = useMemo(() => @, [term]);'),
  'callback that does not list it': {
    body: 'const send$ = useCallback(() => #report(@), []);',
    view: '<button id="send$" onClick={send$} />',
  },
  'ref filled once': {
    body: 'const kept$ = useRef«<string>»(undefined);\nkept$.current ??= @;',
    view: SEND,
  },
  'cache in a module': shownFrom(
    '',
    "cached$('k', @)",
    `const cache$ = new Map«<string, string>»();
    const cached$ = (key«: string», text«: string») => {
      if (!cache$.has(key)) cache$.set(key, text);
      return cache$.get(key);
    };`,
  ),
  'compared in render': shownFrom(
    `const [last$, setLast$] = useState(@);
    const [kept$, setKept$] = useState(0);
    if (last$ !== @) {
      setLast$(@);
      setKept$(kept$ + 1);
    }`,
  ),

  'effect that follows it': { body: effect('#report(@);', '[@]') },
  'layout effect that follows it': { body: effect('#report(@);', '[@]', 'useLayoutEffect') },
  'effect with a cleanup': {
    body: effect("#report('on', @);\nreturn () => #report('off', @);", '[@]'),
  },
  'effect after each render': { body: effect('#report(@);', '') },
  'effect on mount': { body: effect('#report(@);', '[]') },
  'effect that does not list it': { body: effect('#report(@);', '[term]') },
  'cleanup on unmount': { body: effect('return () => #report(@);', '[]') },
  'effect that runs once by a ref': {
    body: `const done$ = useRef(false);
      ${effect('if (done$.current) return;\ndone$.current = true;\n#report(@);', '[@]')}`,
  },
  'effect that skips its first run': {
    body: `const done$ = useRef(false);
      ${effect('if (done$.current) #report(@);\ndone$.current = true;', '[@]')}`,
  },
  'effect that collects it': {
    body: `const kept$ = useRef«<string[]>»([]);\n${effect('kept$.current.push(@);', '[@]')}`,
    view: SEND,
  },
  'effect that latches on it': shownFrom(
    `const [kept$, setKept$] = useState('');\n${effect("if (@.length < 2) setKept$('was short');", '[@]')}`,
  ),
  'effect that stores it': { body: effect("localStorage.setItem('k' + @, 'seen');", '[@]') },
  'effect that starts a timer': { body: effect('setTimeout(() => #report(@), 50);', '[@]') },
  'two effects for one title': {
    body: `${effect('document.title = @;', '[@]')}\n${effect('document.title = term;', '[term]')}`,
  },
  'effect that reads the page': {
    body: `const node$ = useRef«<HTMLElement>»(null);\n${effect('#report(node$.current?.textContent);', '[term]')}`,
    view: '<i ref={node$}>{@}</i>',
  },
  'previous value from a hook': shownFrom(
    'const kept$ = useBefore$(@);',
    'kept$',
    `const useBefore$ = (text«: string») => {
      const last = useRef('none');
      ${effect('last.current = text;', '[text]')}
      return last.current;
    };`,
  ),
  'ref callback': {
    body: 'const attach$ = useCallback((node«: unknown») => void (node && #report(@)), []);',
    view: '<i ref={attach$} />',
  },

  'class that shows it': inClass('', 'this.props.text'),
  'class field': inClass('kept = this.props.text;', 'this.kept'),
  'class constructor': inClass(
    `kept;\nconstructor(props${PROPS}) {\nsuper(props);\nthis.kept = Object.values(props);\n}`,
    'this.kept',
  ),
  'class method on mount': inClass(
    'componentDidMount() {\nthis.tell();\n}\ntell() {\n#report(this.props.text);\n}',
  ),
  'class that compares props': inClass(
    `componentDidUpdate(old${PROPS}) {\nif (old.text !== this.props.text) #report(old.text);\n}`,
  ),

  defaultValue: { view: '<input defaultValue={@} />' },
  defaultChecked: { view: '<input type="checkbox" defaultChecked={@.length > 1} />' },
  'default through a spread': { view: '<textarea {...{ defaultValue: @ }} />' },
  "textarea's children": { view: '<textarea>{@}</textarea>' },
  "select's default": {
    view: "<select defaultValue={@.length > 1 ? 'b' : 'a'}><option>a</option><option>b</option></select>",
  },
  autoFocus: { view: '<input autoFocus={@.length > 1} />' },
  'uncontrolled field that it mounts': {
    view: '{@.length === term.length && <input id="free$" />}',
  },
  'uncontrolled field beside it': { view: '<i>{@}</i>\n<input id="free$" />' },
  'aria-live': { view: '<p aria-live="polite">{@}</p>' },
  'status role further up': { view: '<div role="status"><b>{@}</b></div>' },
  output: { view: '<output>{@}</output>' },
  'live region in a wrapper': {
    top: 'const Live$ = ({ children }«: { children: React.ReactNode }») => <p aria-live="polite">{children}</p>;',
    view: '<Live$><b>{@}</b></Live$>',
  },
};
