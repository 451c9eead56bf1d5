/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
/** The script of the page. It is embedded as its own source text, so it can use no import. */
import type { PageData, PageRewrite, PageRisk } from './data.js';

type Choice = 'accepted' | 'left' | 'undecided';

/** What outlives a reload. */
interface Saved {
  choices: Record<string, Choice>;
  filters: Record<string, string>;
  current?: string;
}

export function runPage(data: PageData): void {
  const { rewrites, glossary } = data;
  const find = <Found extends HTMLElement>(selector: string): Found =>
    document.querySelector(selector) as Found;

  /** Strings become text nodes, never markup. */
  function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
    const node = document.createElement(tag);
    if (className) node.className = className;
    for (const child of children) node.append(child);
    return node;
  }

  // Storage

  const storageKey = `react-mend:${data.projectKey}`;
  const saved: Saved = { choices: {}, filters: {} };
  let isStored = true;

  function load(): void {
    try {
      Object.assign(saved, JSON.parse(localStorage.getItem(storageKey) ?? '{}'));
    } catch {
      // `save` finds out whether storage works at all.
    }
  }

  function save(): void {
    try {
      localStorage.setItem(storageKey, JSON.stringify(saved));
    } catch {
      isStored = false;
    }
  }

  const choiceOf = ({ id, isWritten }: PageRewrite): Choice | 'written' =>
    isWritten ? 'written' : (saved.choices[id] ?? 'undecided');
  const codesOf = ({ risks }: PageRewrite): string[] => [...new Set(risks.map((it) => it.code))];

  // One rewrite in full

  const prose = (text: string): (Node | string)[] =>
    text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element('code', '', part) : part));

  const codeLine = (
    className: string,
    numbers: (number | '')[],
    sign: string,
    text: string,
  ): HTMLElement =>
    element(
      'div',
      className,
      ...numbers.map((number) => element('span', 'number', String(number))),
      element('span', 'sign', sign),
      element('span', 'text', text),
    );

  /** The file's name first, since a long path may be cut short. */
  function placeView({ file, line }: PageRewrite): (Node | string)[] {
    const cut = file.lastIndexOf('/') + 1;
    return [`${file.slice(cut)}:${line}`, element('span', 'quiet', ` ${file.slice(0, cut)}`)];
  }

  function diffView({ file, lines }: PageRewrite['diffs'][number]): HTMLElement {
    const view = element('div', 'listing diff', element('div', 'name', file));
    let [before, after] = [0, 0];
    for (const [index, line] of lines.entries()) {
      const hunk = /^@@ -(\d+),\d+ \+(\d+)/.exec(line);
      if (hunk) [before, after] = [Number(hunk[1]), Number(hunk[2])];
      if (hunk && index > 0) view.append(element('div', 'gap', '⋯'));
      const [sign, text] = [line.charAt(0), line.slice(1)];
      if (sign === '-') view.append(codeLine('removed', [before++, ''], sign, text));
      if (sign === '+') view.append(codeLine('added', ['', after++], sign, text));
      if (sign === ' ') view.append(codeLine('', [before++, after++], sign, text));
    }
    return view;
  }

  function riskView(risk: PageRisk, position: number, all: PageRisk[]): HTMLElement {
    const { code, message, file, line, excerpt, firstLine } = risk;
    const next = all[position + 1];
    const isShownNext = next?.file === file && next.line === line;
    const lines = excerpt.map((text, index) =>
      codeLine(firstLine + index === line ? 'marked' : '', [firstLine + index], '', text),
    );
    const meaning = element('span', 'quiet', ` ${glossary.risks[code]}`);
    return element(
      'section',
      'risk',
      element('p', '', element('strong', 'unsafe', code), meaning),
      element('p', '', ...prose(message)),
      isShownNext
        ? ''
        : element('div', 'listing', element('div', 'name', `${file}:${line}`), ...lines),
    );
  }

  function choiceButtons(rewrite: PageRewrite): HTMLElement[] {
    if (rewrite.isWritten) return [element('strong', 'safe', 'Applied')];
    return (['accepted', 'left'] as const).map((choice) => {
      const button = element('button', '', choice === 'left' ? 'Leave' : 'Accept');
      const isChosen = choiceOf(rewrite) === choice;
      button.setAttribute('aria-pressed', String(isChosen));
      button.onclick = () => decide(isChosen ? 'undecided' : choice);
      return button;
    });
  }

  function detailView(rewrite: PageRewrite): HTMLElement[] {
    const { id, rule, transform, safety, message } = rewrite;
    return [
      element('div', 'bar', element('h2', '', ...placeView(rewrite)), ...choiceButtons(rewrite)),
      element(
        'p',
        '',
        element('strong', safety, `${transform} (${safety})`),
        element('span', 'quiet', ` · ${rule} · id ${id}`),
      ),
      element('p', '', ...prose(message || `${glossary.transforms[transform]}.`)),
      ...rewrite.risks.map(riskView),
      element('h3', '', 'Changes'),
      ...rewrite.diffs.map(diffView),
      ...rewrite.alternatives.flatMap((it) => [
        element(
          'h3',
          '',
          'Alternative: ',
          element('span', it.safety, `${it.transform} (${it.safety})`),
        ),
        element('p', '', 'Leave this rewrite, and run ', element('code', '', `fix ${it.flags}`)),
        ...it.risks.map(riskView),
      ]),
    ];
  }

  // The list and its filters

  function rowView(rewrite: PageRewrite): HTMLElement {
    const { id, transform, safety } = rewrite;
    const grade = element('span', safety, codesOf(rewrite).join(', ') || safety);
    const row = element(
      'li',
      '',
      element('div', '', ...placeView(rewrite)),
      element('div', 'quiet', `${transform} · `, grade),
    );
    row.id = `rewrite-${id}`;
    row.setAttribute('role', 'option');
    row.onclick = () => select(rewrite);
    return row;
  }

  const facets: Record<string, (rewrite: PageRewrite) => string[]> = {
    transform: ({ transform }) => [transform],
    grade: ({ safety }) => [safety],
    risk: codesOf,
    folder: ({ file }) => Array.from(file.matchAll(/\//g), ({ index }) => file.slice(0, index)),
    choice: (rewrite) => [choiceOf(rewrite)],
  };

  function setUpFilter(name: string, valuesOf: (rewrite: PageRewrite) => string[]): void {
    const menu = find<HTMLSelectElement>(`[data-filter=${name}]`);
    const counts = new Map<string, number>();
    for (const value of rewrites.flatMap(valuesOf)) counts.set(value, (counts.get(value) ?? 0) + 1);
    const options =
      name === 'choice'
        ? ['undecided', 'accepted', 'left'].map((value) => new Option(value))
        : [...counts.keys()].sort().map((it) => new Option(`${it} (${counts.get(it)})`, it));
    for (const option of options) menu.add(option);
    menu.value = saved.filters[name] ?? '';
    // An earlier page of this project may have had a value that this one lacks.
    if (menu.selectedIndex < 0) menu.value = saved.filters[name] = '';
    menu.onchange = () => {
      saved.filters[name] = menu.value;
      applyFilters();
    };
  }

  const list = find('#list');
  const detail = find('#detail');
  const rows = new Map(rewrites.map((rewrite) => [rewrite, rowView(rewrite)]));
  let shown: PageRewrite[] = [];
  let current: PageRewrite | undefined;

  /** A choice doesn't hide its row until this runs again, so that it can still be taken back. */
  function applyFilters(): void {
    const active = Object.entries(saved.filters).filter(([, value]) => value);
    shown = rewrites.filter((it) =>
      active.every(([name, value]) => facets[name]?.(it).includes(value)),
    );
    const visible = new Set(shown);
    for (const [rewrite, row] of rows) row.hidden = !visible.has(rewrite);
    find('#shown').textContent = `${shown.length} shown`;
    select(shown.find(({ id }) => id === saved.current) ?? shown[0]);
  }

  function select(rewrite: PageRewrite | undefined): void {
    if (current) rows.get(current)?.removeAttribute('aria-selected');
    current = rewrite;
    saved.current = rewrite?.id;
    save();
    const row = rewrite && rows.get(rewrite);
    row?.setAttribute('aria-selected', 'true');
    list.setAttribute('aria-activedescendant', row?.id ?? '');
    const nothing =
      rewrites.length > 0 ? 'No rewrite matches these filters.' : 'There is no rewrite.';
    detail.replaceChildren(...(rewrite ? detailView(rewrite) : [element('p', 'quiet', nothing)]));
    detail.scrollTop = 0;
    row?.scrollIntoView({ block: 'nearest' });
  }

  function move(step: number): void {
    select((current && shown[shown.indexOf(current) + step]) ?? current);
  }

  // Choices, and the command for them

  const command = find<HTMLTextAreaElement>('#command');
  const copyButton = find<HTMLButtonElement>('#copy');

  function showChoices(changed: readonly PageRewrite[]): void {
    for (const rewrite of changed) {
      rows.get(rewrite)?.setAttribute('data-choice', choiceOf(rewrite));
    }
    const having = (choice: Choice): PageRewrite[] =>
      rewrites.filter((it) => choiceOf(it) === choice);
    const counts = `${having('accepted').length} accepted, ${having('left').length} left out, ${having('undecided').length} undecided`;
    const warning = isStored ? '' : '. This browser will not keep them after a reload.';
    find('#progress').textContent = counts + warning;

    const accepted = having('accepted');
    const unsafe = accepted.some(({ safety }) => safety === 'unsafe') ? ' --unsafe' : '';
    const ids = accepted.map(({ id }) => id).join(',');
    command.value = ids && `${data.command}${unsafe} --only ${ids}`;
    copyButton.disabled = !ids;
    copyButton.textContent = 'Copy';
  }

  function choose(chosen: readonly PageRewrite[], choice: Choice): void {
    for (const { id, isWritten } of chosen) if (!isWritten) saved.choices[id] = choice;
    save();
    showChoices(chosen);
  }

  function decide(choice: Choice): void {
    if (current) choose([current], choice);
    move(choice === 'undecided' ? 0 : 1);
  }

  /** One click must not overwrite an hour's choices. */
  function decideRest(choice: Choice): void {
    choose(
      shown.filter((it) => choiceOf(it) === 'undecided'),
      choice,
    );
    move(0);
  }

  function clearShown(): void {
    if (!confirm('Forget your choices for the rewrites that are shown?')) return;
    choose(shown, 'undecided');
    move(0);
  }

  function copy(): void {
    if (!command.value) return;
    // Where the clipboard is refused, the selection is there for Ctrl-C.
    command.select();
    navigator.clipboard?.writeText(command.value).then(
      () => (copyButton.textContent = 'Copied'),
      () => (copyButton.textContent = 'Press Ctrl-C'),
    );
  }

  const notes = find<HTMLDialogElement>('#notes');

  function showNotes(): void {
    const items = find('#notes ul');
    if (!items.firstChild) {
      for (const it of data.notes) items.append(element('li', '', ...prose(it)));
    }
    notes.showModal();
  }

  const keys: Record<string, () => void> = {
    j: () => move(1),
    k: () => move(-1),
    a: () => decide('accepted'),
    l: () => decide('left'),
    u: () => decide('undecided'),
    c: copy,
    pagedown: () => detail.scrollBy(0, detail.clientHeight * 0.8),
    pageup: () => detail.scrollBy(0, detail.clientHeight * -0.8),
  };

  function onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || notes.open) return;
    // In a menu, and in a long diff, the arrows keep their own meaning.
    const arrows: Record<string, string> = { ArrowDown: 'j', ArrowUp: 'k' };
    const takesArrows = event.target === list || event.target === document.body;
    const action = keys[(takesArrows && arrows[event.key]) || event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  }

  load();
  find('#headline').textContent = data.headline;
  for (const row of rows.values()) list.append(row);
  for (const [name, valuesOf] of Object.entries(facets)) setUpFilter(name, valuesOf);
  for (const button of document.querySelectorAll<HTMLElement>('[data-rest]')) {
    button.onclick = () => decideRest(button.dataset.rest as Choice);
  }
  find('#clear').onclick = clearShown;
  const notesButton = find('#show-notes');
  notesButton.textContent = `${data.notes.length} without a rewrite`;
  notesButton.hidden = data.notes.length === 0;
  notesButton.onclick = showNotes;
  copyButton.onclick = copy;
  document.addEventListener('keydown', onKey);
  // Else the choices of two tabs would overwrite each other.
  window.addEventListener('storage', ({ key, newValue }) => {
    if (key !== storageKey) return;
    saved.choices = (JSON.parse(newValue ?? '{}') as Partial<Saved>).choices ?? {};
    showChoices(rewrites);
  });
  applyFilters();
  showChoices(rewrites);
}
