/** Who else sets the state. */
import type { Table } from '../choices.js';
import { GATE } from './inputs.js';
import type { Piece } from './piece.js';

const button = (action: string): string => `<button id="edit$" onClick={() => ${action}} />`;

/** A transition stays pending only while what it renders suspends. */
const transition = (control: string, { top = '', body }: Piece = {}): Piece => ({
  top: `${GATE}\n${top}`,
  body: `const [goal$] = useState«<#type>»(#other);\n${body ?? ''}`,
  view: `${control}
    <Suspense fallback="Wait"><Gate$ isShut={active && value$ === goal$ && !!goal$} /></Suspense>`,
});

const EDITOR = `const Editor$ = ({ setChoice }«: { setChoice: (next: #type) => void }») => (
  ${button('setChoice(#other)')}
);`;

export const WRITERS: Table<Piece> = {
  click: { view: button('setValue$(#other)') },
  'click that computes': { view: button('setValue$(#first)') },
  'named handler': {
    body: 'const edit$ = useCallback(() => setValue$(#other), []);',
    view: '<button id="edit$" onClick={edit$} />',
  },
  'two clicks': {
    view: `${button('setValue$(#other)')}\n<button id="undo$" onClick={() => setValue$(#initial)} />`,
  },
  'click that also changes a prop': {
    view: button('{ setValue$(#other); onChange(term + 1); }'),
  },
  timer: { view: button('setTimeout(() => setValue$(#other), 100)') },
  promise: { view: button('Promise.resolve().then(() => setValue$(#other))') },
  transition: transition(button('startTransition(() => setValue$(goal$))')),
  'transition in a helper': transition(button('later$(() => setValue$(goal$))'), {
    top: 'const later$ = (work«: () => void») => startTransition(work);',
  }),
  'transition under another name': transition(button('begin$(() => setValue$(goal$))'), {
    body: 'const [, begin$] = useTransition();',
  }),
  'form action': transition('<form action={() => setValue$(goal$)}><button id="edit$" /></form>'),
  'setter prop': { top: EDITOR, view: '<Editor$ setChoice={setValue$} />' },
  'setter prop through a spread': {
    top: `${EDITOR}\nconst Frame$ = (props«: { setChoice: (next: #type) => void }») => <Editor$ {...props} />;`,
    view: '<Frame$ setChoice={setValue$} />',
  },
  'setter prop under cloneElement': {
    top: `${EDITOR}
      const Watch$ = ({ children }«: { children: React.ReactElement<object> }») => {
        const heard = () => #report('heard');
        const handlers«: object» = { onChoiceChange: heard, onChange: heard, onSelect: heard };
        return cloneElement(children, handlers);
      };`,
    view: '<Watch$><Editor$ setChoice={setValue$} /></Watch$>',
  },
  'setter prop that cloneElement sets': {
    top: `${EDITOR}
      const Watch$ = ({ children }«: { children: React.ReactElement<{ setChoice: unknown }> }») =>
        cloneElement(children, { setChoice: () => #report('heard') });`,
    view: '<Watch$><Editor$ setChoice={setValue$} /></Watch$>',
  },
  "child's effect": {
    top: `const Loader$ = ({ topic, onLoad }«: { topic: string; onLoad: () => void }») => {
      useEffect(() => onLoad(), [topic]);
      return null;
    };`,
    view: '<Loader$ topic={term} onLoad={() => setValue$(#other)} />',
  },
};
