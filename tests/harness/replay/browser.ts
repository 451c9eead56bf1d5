/** A browser of its own for each replay, and what a user does and sees in it. */
import {
  GlobalWindow,
  type Element,
  type HTMLElement,
  type HTMLInputElement,
  type HTMLSelectElement,
  type Node,
} from 'happy-dom';
import type { Props } from '../script.js';

export type Browser = GlobalWindow;

/** Node has these too, depending on its version, but a page must get the browser's. */
const SHARED_NAMES = ['Event', 'CustomEvent', 'EventTarget', 'AbortController', 'FormData'];
export const BROWSER_ONLY_NAMES = ['navigator', 'localStorage', 'sessionStorage'];
const CONTROLS = ['input', 'textarea', 'select'];

/**
 * Runs `use` with a fresh browser's names as globals, and leaves none behind. There are hundreds,
 * and they take time, so a caller that knows its code may give `only` those that it needs.
 */
export async function withBrowser<T>(
  use: (browser: Browser) => Promise<T>,
  only?: readonly string[],
): Promise<T> {
  const browser = new GlobalWindow({
    url: 'https://app.test/',
    settings: {
      disableCSSFileLoading: true,
      disableJavaScriptFileLoading: true,
      navigation: { disableMainFrameNavigation: true, disableChildFrameNavigation: true },
    },
  });
  const own = only ?? [browser, Object.getPrototypeOf(browser)].flatMap((it) => Object.keys(it));
  const methods = ['addEventListener', 'removeEventListener', 'dispatchEvent', 'matchMedia'];
  const sizes = ['innerWidth', 'innerHeight', 'scrollX', 'scrollY', 'devicePixelRatio'];
  const names = new Set([
    ...[...own, ...methods, ...sizes, 'location', 'history', 'getComputedStyle'].filter(
      (name) => !(name in globalThis),
    ),
    ...SHARED_NAMES,
    ...BROWSER_ONLY_NAMES,
  ]);
  const saved = [...names].map((name) => {
    const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
    const get = (): unknown => Reflect.get(browser, name);
    Object.defineProperty(globalThis, name, { get, configurable: true });
    return { name, descriptor };
  });
  try {
    return await use(browser);
  } finally {
    await browser.happyDOM.close();
    for (const { name, descriptor } of saved) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else Reflect.deleteProperty(globalThis, name);
    }
  }
}

/** Attributes are sorted and text is joined, since hydrated and rendered nodes differ in those. */
function markupOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent;
  if (node.nodeType !== node.ELEMENT_NODE) return '';
  const element = node as HTMLElement;
  const tag = element.localName;
  // For a form action, React writes a script and a URL of its own, and others when it hydrates.
  if (tag === 'script' && element.textContent.includes('$$reactFormReplay')) return '';
  const attributes = [...element.attributes]
    .filter(({ value }) => !value.startsWith('javascript:throw'))
    .filter(({ name }) => !CONTROLS.includes(tag) || (name !== 'value' && name !== 'checked'))
    .filter(({ name }) => name !== 'selected' && (name !== 'style' || element.style.length > 0))
    .map(({ name, value }) => ` ${name}="${name === 'style' ? element.style.cssText : value}"`);
  if (element.scrollTop) attributes.push(` scrollTop="${element.scrollTop}"`);
  const children = tag === 'textarea' ? [] : [...element.childNodes];
  return `<${tag}${attributes.sort().join('')}>${children.map(markupOf).join('')}</${tag}>`;
}

const all = ({ document }: Browser, selector: string): HTMLElement[] =>
  [...document.body.querySelectorAll(selector)] as HTMLElement[];

const isTickBox = (element: Element): boolean => element.matches('[type=checkbox], [type=radio]');

export interface View {
  markup: string;
  values: string;
  focus: string;
  /** What the page has written outside its markup: the title, the address and storage. */
  surroundings: string;
}

export function viewOf(browser: Browser): View {
  const { document, location, localStorage, sessionStorage } = browser;
  const controls = all(browser, CONTROLS.join()) as HTMLInputElement[];
  const focused = all(browser, '*').indexOf(document.activeElement as HTMLElement);
  return {
    markup: [...document.body.childNodes]
      .map(markupOf)
      .join('')
      .replace(/^<main>|<\/main>$/g, ''),
    values: JSON.stringify(controls.map((it) => (isTickBox(it) ? it.checked : it.value))),
    focus: focused < 0 ? 'nothing' : `element ${focused}, <${document.activeElement?.localName}>`,
    surroundings: JSON.stringify([document.title, location.href, localStorage, sessionStorage]),
  };
}

export function find(browser: Browser, target: string): HTMLElement | undefined {
  const matches = all(browser, '*').filter((it) => it.textContent.trim() === target);
  const innermost = matches.find((it) => !matches.some((other) => other.parentElement === it));
  try {
    return innermost ?? all(browser, target)[0];
  } catch {
    return undefined; // It was text, and no selector.
  }
}

function reactPropsOf(element: Element): Props {
  const key = Object.keys(element).find((it) => it.startsWith('__reactProps'));
  return key ? Reflect.get(element, key) : {};
}

export const fieldsOf = (browser: Browser): HTMLElement[] =>
  all(browser, CONTROLS.join()).filter((it) => !isTickBox(it) && !it.matches('[type=submit]'));

export const buttonsOf = (browser: Browser): HTMLElement[] =>
  all(browser, '*').filter(
    (it) => it.matches('button, [type=submit]') || isTickBox(it) || reactPropsOf(it).onClick,
  );

const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

/** happy-dom would focus any element. A browser takes the nearest that can have focus, or none. */
export function click(element: HTMLElement): void {
  // Nobody can click on what React has hidden.
  if (element.closest('[style*="display: none"]')) return;
  const focusable = element.closest(FOCUSABLE) as HTMLElement | null;
  if (focusable) focusable.focus();
  else (element.ownerDocument.activeElement as HTMLElement | null)?.blur();
  element.click();
}

/** Replaces a field's text. With none given, it makes a change that suits the field. */
export function type(browser: Browser, element: HTMLElement, given?: string): void {
  const { value } = element as HTMLInputElement;
  const isSelect = element.localName === 'select';
  let text = element.matches('[type=number], [type=range]') ? `${Number(value) + 7}` : `${value}a`;
  if (isSelect) {
    const { options, selectedIndex } = element as HTMLSelectElement;
    text = options[(selectedIndex + 1) % options.length]?.value ?? '';
  }
  element.focus();
  // React watches the element's own `value`, and ignores a change that it saw being made.
  Reflect.set(Object.getPrototypeOf(element), 'value', given ?? text, element);
  element.dispatchEvent(new browser.Event(isSelect ? 'change' : 'input', { bubbles: true }));
}
