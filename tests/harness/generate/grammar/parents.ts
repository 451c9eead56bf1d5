/** How the component is rendered. Without a parent, it is the exported one. */
import type { Table } from '../choices.js';
import type { Piece } from './piece.js';

export const PARENTS: Table<Piece> = {
  'no parent': {},
  'plain parent': { around: '@' },
  'parent with siblings': { around: '<h2>{term}</h2>@<input id="beside" />' },
  'parent that mounts it late': {
    parent: 'const [isShown, setIsShown] = useState(false);',
    around: '<button id="show" onClick={() => setIsShown(!isShown)} />{isShown && <div>@</div>}',
  },
  'parent with a list': { around: "{['x', 'y'].map((it) => <div key={it}>@</div>)}" },
  'parent that hides it': {
    around: "<Activity mode={limit > 0 ? 'visible' : 'hidden'}>@</Activity>",
  },
  'parent that passes fresh props': {
    around: '@',
    passes: { items: '[...items]', user: 'user && { ...user }' },
  },
  'parent that owns a prop': {
    parent:
      "const [own, setOwn] = useState('oak');\nconst change = (next«: string») => setOwn(next);",
    around: `<button id="own" onClick={() => setOwn(own + 's')} />@`,
    passes: { term: 'own', onChange: 'change' },
  },
  'parent that changes a prop on any click': {
    parent: "const [own, setOwn] = useState('oak');",
    around: "<div onClick={() => setOwn(own + 's')}>@</div>",
    passes: { term: 'own' },
  },
  'parent that reads the page': {
    parent: `const page = useRef«<HTMLDivElement>»(null);
      useEffect(() => {
        document.title = page.current?.textContent ?? '';
      }, [term]);`,
    around: '<div ref={page}>@</div>',
  },
  'parent that sets the title': {
    parent: "useEffect(() => {\ndocument.title = 'Home';\n}, []);",
    around: '@',
  },
  'parent whose effect fills a prop': {
    parent: `const [late, setLate] = useState('');
      useEffect(() => {
        localStorage.setItem('term', term);
        setLate(localStorage.getItem('term') ?? '');
      }, [term]);`,
    around: '@',
    passes: { term: 'late' },
  },
  'parent with a sibling that takes the focus': { around: '@<input id="beside" autoFocus />' },
  'parent with a live region': { around: '<div aria-live="polite">@</div>' },
};
