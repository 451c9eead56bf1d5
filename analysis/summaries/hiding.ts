/** What React may do with a component's renders, as far as its project's text tells. */
import { isMarkdownPath, isTestPath } from '../project/module-paths.js';
import type { Project } from '../project/project.js';
import { filesMatching } from '../project/text-search.js';
import type { Owner } from '../react/hooks.js';

const HIDES_TREES =
  /import[^;'"]*\b(unstable_)?Activity\b[^;'"]*from ['"]react['"]|React\.(unstable_)?Activity\b/;
const SUSPENDS_ON_DATA =
  /\buseSuspense\w*\(|import[^;'"]*\buse\b[^;'"]*from ['"]react['"]|React\.use\(|\bsuspense: true|\bthrow (new Promise|(?!new |err|e\b)[\w.]*([pP]romise|[pP]ending|[lL]oading|[sS]uspen|[tT]henable|never))/;

/** A guide that shows such code, or a test that tries it, is no part of the app. */
const isOfApp = (path: string): boolean => !isMarkdownPath(path) && !isTestPath(path);

const occurs = (pattern: RegExp, { file }: Owner, project: Project): boolean =>
  pattern.test(file.text) || !!filesMatching(pattern, file.path, project)?.some(isOfApp);

export const mayBeHidden = (owner: Owner, project: Project): boolean =>
  occurs(HIDES_TREES, owner, project);

export const maySuspend = (owner: Owner, project: Project): boolean =>
  (owner.file.text.includes('<Suspense') && /\bthrow (?!new \w*Error)/.test(owner.file.text)) ||
  occurs(SUSPENDS_ON_DATA, owner, project);

/** A fallback also hides its siblings while a `lazy` component loads. */
export const hasSuspense = (owner: Owner, project: Project): boolean =>
  occurs(/<(React\.)?Suspense\b/, owner, project);

/** These routers navigate in a transition. */
export const mayTransition = (owner: Owner, project: Project): boolean =>
  occurs(/\b(start|use)Transition\b|from ['"](next\/navigation|react-router)['"]/, owner, project);

export const hasErrorBoundary = (owner: Owner, project: Project): boolean =>
  occurs(/getDerivedStateFromError|componentDidCatch|<[\w.]*ErrorBoundary\b/, owner, project);
