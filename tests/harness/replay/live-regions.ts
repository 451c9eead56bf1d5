/** What a screen reader would say: the new text of a live region that was already in the page. */
import type { Element, Node } from 'happy-dom';
import type { Browser } from './browser.js';

/** A bare `<output>` has the role `status` too, but is seldom filled late in order to be heard. */
const LIVE_ROLES = ['status', 'alert', 'log'];

function isLive(element: Element): boolean {
  const politeness = element.getAttribute('aria-live');
  if (politeness !== null) return politeness !== 'off';
  return LIVE_ROLES.includes(element.getAttribute('role') ?? '');
}

const regionsIn = (element: Element): Element[] =>
  isLive(element) ? [element] : [...element.children].flatMap(regionsIn);

/** The children of a `textarea` are its default value, which is not shown and so not read out. */
function shownTextOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent;
  return node.nodeName === 'TEXTAREA' ? '' : [...node.childNodes].map(shownTextOf).join('');
}

export class LiveRegions {
  #texts = new Map<Element, string>();
  readonly #changed = new Set<Element>();

  constructor(private readonly browser: Browser) {}

  /** To be called after each change to the page. */
  look(): void {
    const texts = new Map(regionsIn(this.browser.document.body).map((it) => [it, shownTextOf(it)]));
    for (const [region, text] of texts) {
      if (text !== (this.#texts.get(region) ?? text)) this.#changed.add(region);
    }
    this.#texts = texts;
  }

  /** The last text of each region that changed since it was last asked. */
  take(): string[] {
    const said = [...this.#texts].filter(([region, text]) => text && this.#changed.has(region));
    this.#changed.clear();
    return said.map(([, text]) => text);
  }
}
