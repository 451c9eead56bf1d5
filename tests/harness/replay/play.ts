/** Runs one version of a program in React: on the server, hydrating, then step by step. */
import { format } from 'node:util';
import type { FC, ReactNode } from 'react';
import type * as Client from 'react-dom/client';
import type * as Server from 'react-dom/server';
import type { Props, Script, Step } from '../script.js';
import * as page from './browser.js';
import { Recorder, show, type Call } from './calls.js';
import { Clock } from './clock.js';
import { componentNamesIn } from './component-names.js';
import { LiveRegions } from './live-regions.js';
import { createLoader, type Files, type Resolver } from './modules.js';
import { runtimeOf, type ReactVersion } from './runtime.js';

export interface Program {
  files: Files;
  entry: string;
  resolve?: Resolver;
  /** Makes the script anew, so that its props and mocks carry nothing over from another replay. */
  script(globals: Props): Script;
  globals?: Props;
  reactVersion?: ReactVersion;
  /** The browser's names that the program and React need. Default: all. */
  browserNames?: readonly string[];
}

export interface Frame extends page.View {
  step: string;
  calls: Call[];
  /** What the live regions announced. */
  announced: string[];
  /** The mounted components, if the script asks for them. */
  names: string[];
  /** What was thrown, loops included. */
  errors: string[];
  /** A failure on the server, or a mismatch with what it sent. */
  serverErrors: string[];
  /** React's own complaints. */
  warnings: string[];
}

export const NO_SUCH_ELEMENT = 'Nothing on the page matches';
const START = Date.UTC(2024, 4, 15, 12);
const MOST_COMMITS_IN_A_STEP = 40;

/** For code that uses `React` or a hook without importing it. */
const globalsOf = (react: Props): Props => ({
  React: react,
  ...Object.fromEntries(Object.entries(react).filter(([name]) => name.startsWith('use'))),
});

const firstLine = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).split(/\n|(?<=\.) /)[0] ?? '';

/** Loads the program and its script into a world of their own. */
function start(program: Program, extraGlobals: Props, now: number) {
  const clock = new Clock(now);
  const runtime = runtimeOf(program.reactVersion);
  const { React } = runtime;
  const recorder = new Recorder(runtime);
  const effectHooks = {
    useEffect: recorder.effects.logging(runtime, 'useEffect'),
    useLayoutEffect: recorder.effects.logging(runtime, 'useLayoutEffect'),
  };
  const globals = {
    ...globalsOf({ ...React, ...effectHooks }),
    ...clock.globals,
    ...recorder.globals,
    ...extraGlobals,
  };
  const script = program.script(globals);
  Object.assign(globals, program.globals, script.globals);
  const react = { ...React, ...script.mocks?.react, ...effectHooks };
  const load = createLoader({ ...program, mocks: script.mocks, globals, runtime, react });

  function element(props: Props): ReactNode {
    const { render = 'default' } = script;
    const exports = load(program.entry);
    const spied = recorder.spyOnFunctions(props);
    if (typeof render === 'function') return render(exports, spied);
    if (!exports[render]) throw new Error('There is no exported component to render.');
    return React.createElement(exports[render] as FC, spied);
  }
  return { runtime, clock, recorder, script, element };
}

function renderOnServer(program: Program): string {
  const absent = Object.fromEntries(page.BROWSER_ONLY_NAMES.map((name) => [name, undefined]));
  const { runtime, script, element } = start(program, absent, START);
  const { renderToString } = runtime.require('react-dom/server') as typeof Server;
  return renderToString(element(script.props ?? {}));
}

class Session {
  readonly frames: Frame[] = [];
  readonly #world: ReturnType<typeof start>;
  readonly #regions: LiveRegions;
  #root: Client.Root | undefined;
  #props: Props;
  #commits = 0;
  #errors: string[] = [];

  constructor(
    program: Program,
    private readonly browser: page.Browser,
    private readonly serverErrors: string[],
    private readonly warnings: string[],
  ) {
    // The browser's clock is ahead of the server's, as it is in life.
    this.#world = start(program, {}, START + 3_600_000);
    this.#regions = new LiveRegions(browser);
    this.#props = this.#world.script.props ?? {};
    const { fetch, alert } = this.#world.recorder.globals;
    Object.assign(browser, this.#world.clock.timers, { fetch, alert });
    browser.addEventListener('error', (event) => {
      event.preventDefault();
      this.#errors.push(firstLine(Reflect.get(event, 'error')));
    });
  }

  async play(html: string | undefined): Promise<void> {
    await this.#step('mount', () => this.#mount(html));
    for (const step of this.#world.script.steps ?? []) await this.#perform(step);
    await this.#step('unmount', () => this.#root?.unmount());
  }

  #mount(html: string | undefined): void {
    // Loaded only now: it looks for a browser once, when it is first evaluated.
    const client = this.#world.runtime.require('react-dom/client') as typeof Client;
    const container = this.browser.document.createElement('main');
    this.browser.document.body.append(container);
    container.innerHTML = html ?? '';
    this.#regions.look();
    const target = container as unknown as Parameters<typeof client.hydrateRoot>[0];
    const onRecoverableError = (error: unknown) => void this.serverErrors.push(firstLine(error));
    if (html === undefined) (this.#root = client.createRoot(target)).render(this.#tree());
    else this.#root = client.hydrateRoot(target, this.#tree(), { onRecoverableError });
  }

  /** React stops a loop in render, but would let one through effects run for ever. */
  #tree(): ReactNode {
    const onRender = (): void => {
      this.#regions.look();
      if (++this.#commits > MOST_COMMITS_IN_A_STEP) throw new Error('The effects loop.');
    };
    const app = this.#world.element(this.#props);
    const { React } = this.#world.runtime;
    return React.createElement(React.Profiler, { id: 'replay', onRender }, app);
  }

  async #settle(action: () => unknown): Promise<void> {
    this.#commits = 0;
    try {
      const { act } = this.#world.runtime.React;
      // The synchronous form flushes the action's effects in the action's own turn, as a click does.
      let result: unknown;
      act(() => void (result = action()));
      await act(async () => void (await result));
    } catch (error) {
      this.#errors.push(
        ...(error instanceof AggregateError ? error.errors : [error]).map(firstLine),
      );
    }
  }

  async #step(step: string, action: () => unknown, wait = 0): Promise<void> {
    await this.#settle(action);
    await this.#world.clock.advance(wait + 1, (callback) => this.#settle(callback));
    this.#regions.look();
    this.frames.push({
      step,
      ...page.viewOf(this.browser),
      calls: this.#world.recorder.take(),
      announced: this.#regions.take(),
      names: this.#root && this.#world.script.comparesNames ? componentNamesIn(this.#root) : [],
      errors: this.#errors.splice(0),
      serverErrors: this.serverErrors.splice(0),
      warnings: this.warnings.splice(0),
    });
  }

  async #perform(step: Step): Promise<void> {
    const { browser } = this;
    const find = (target: string) => {
      const element = page.find(browser, target);
      if (!element) throw new Error(`${NO_SUCH_ELEMENT} '${target}'.`);
      return element;
    };
    if (step === 'interact') return this.#interact();
    if ('run' in step) return this.#step('run', step.run);
    if ('wait' in step) return this.#step(`wait ${step.wait}`, () => undefined, step.wait);
    if ('click' in step) {
      return this.#step(`click ${step.click}`, () => page.click(find(step.click)));
    }
    if ('focus' in step) return this.#step(`focus ${step.focus}`, () => find(step.focus).focus());
    if ('type' in step) {
      const into = step.into ?? 'input, textarea, select';
      return this.#step(`type ${step.type}`, () => page.type(browser, find(into), step.type));
    }
    this.#props = { ...this.#props, ...step.props };
    return this.#step(`props ${show(step.props)}`, () => this.#root?.render(this.#tree()));
  }

  /** Visits each control once, also those that appear on the way. */
  async #interact(): Promise<void> {
    const { browser } = this;
    const visited = new Set<unknown>();
    const isNew = (element: unknown): boolean => !visited.has(element);
    while (visited.size < 16) {
      const field = page.fieldsOf(browser).find(isNew);
      const element = field ?? page.buttonsOf(browser).find(isNew);
      if (!element) return;
      visited.add(element);
      if (field) await this.#step(`type in <${field.localName}>`, () => page.type(browser, field));
      else await this.#step(`click ${element.textContent}`, () => page.click(element));
    }
  }
}

export async function play(program: Program): Promise<Frame[]> {
  const serverErrors: string[] = [];
  const warnings: string[] = [];
  const { error: logError } = console;
  console.error = (...args: unknown[]): void => {
    const message = firstLine(format(...args));
    (/hydrat/i.test(message) ? serverErrors : warnings).push(message);
  };
  Reflect.set(globalThis, 'IS_REACT_ACT_ENVIRONMENT', true);
  try {
    let html: string | undefined;
    try {
      html = renderOnServer(program);
    } catch (error) {
      serverErrors.push(`The server throws: ${firstLine(error)}`);
    }
    return await page.withBrowser(async (browser) => {
      const session = new Session(program, browser, serverErrors, warnings);
      await session.play(html);
      return session.frames;
    }, program.browserNames);
  } finally {
    console.error = logError;
  }
}
