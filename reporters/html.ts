/** `--format html`: one page, which needs no server or network, to review a migration. */
import type { Run } from '../runner/options.js';
import { runPage } from './html/browser.js';
import { pageDataOf, type PageContext } from './html/data.js';
import { STYLES } from './html/styles.js';
import { CONTROLS, unicodeEscape } from './text.js';

const filter = (name: string, label: string): string =>
  `<label>${label} <select data-filter="${name}"><option value="">All</option></select></label>`;

/** Users' text is in the data alone, and the script only ever sets it as text. */
const BODY = `<header>
  <div class="bar">
    <h1>react-mend <span id="headline"></span></h1>
    <button id="show-notes"></button>
  </div>
  <div class="bar">
    ${filter('transform', 'Transform')}
    ${filter('grade', 'Grade')}
    ${filter('risk', 'Risk')}
    ${filter('folder', 'Folder')}
    ${filter('choice', 'Choice')}
  </div>
</header>
<nav>
  <div class="bar">
    <span id="shown"></span>
    <button data-rest="accepted" title="All that are shown and undecided">Accept rest</button>
    <button data-rest="left" title="All that are shown and undecided">Leave rest</button>
    <button id="clear">Clear</button>
  </div>
  <ul id="list" role="listbox" aria-label="Rewrites" tabindex="0"></ul>
</nav>
<main id="detail" tabindex="-1"><noscript>This page needs JavaScript.</noscript></main>
<footer>
  <div class="bar">
    <strong id="progress" role="status"></strong>
    <span class="keys">
      <kbd>j</kbd> <kbd>k</kbd> next, previous <kbd>PgDn</kbd> scroll <kbd>a</kbd> accept <kbd>l</kbd> leave
      <kbd>u</kbd> undecide <kbd>c</kbd> copy the command
    </span>
  </div>
  <div class="bar">
    <textarea id="command" rows="2" readonly aria-label="The command for the accepted rewrites"
      placeholder="Accept a rewrite to get the command that applies it."></textarea>
    <button id="copy">Copy</button>
  </div>
</footer>
<dialog id="notes"><form method="dialog"><button>Close</button></form><ul></ul></dialog>`;

export function formatHtml(run: Run, context: PageContext): string {
  // Without a `<`, nothing in the data can end its element.
  const data = JSON.stringify(pageDataOf(run, context))
    .replaceAll('<', unicodeEscape)
    .replace(CONTROLS, unicodeEscape);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>react-mend review</title>
<link rel="icon" href="data:,">
<style>${STYLES}</style>
</head>
<body>
${BODY}
<script id="data" type="application/json">${data}</script>
<script>(${runPage.toString()})(JSON.parse(document.getElementById('data').textContent));</script>
</body>
</html>
`;
}
