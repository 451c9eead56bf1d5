/** The look of the page, in light and in dark. */
export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #ffffff; --panel: #f5f6f8; --rule: #d5d9df; --text: #1c2128; --quiet: #59616c;
  --accent: #0b5cc4; --current: #dfeafb; --good: #16702f; --doubt: #855a00; --bad: #b3261e;
  --added: #e1f7e6; --removed: #fde9e7; --marked: #fff3c9;
  --mono: 12.5px/1.55 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #14171c; --panel: #1c2027; --rule: #373d47; --text: #e2e6ec; --quiet: #9ba4b1;
    --accent: #79b1ff; --current: #213450; --good: #68d083; --doubt: #e6bb55; --bad: #ff8e85;
    --added: #173322; --removed: #3f1f20; --marked: #3d3415;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(23rem, 27%) minmax(0, 1fr);
  height: 100vh; margin: 0; background: var(--page); color: var(--text);
  font: 14px/1.45 system-ui, sans-serif;
}
header, footer { grid-column: 1 / -1; display: grid; gap: 8px; padding: 10px 16px; background: var(--panel); }
header { border-bottom: 1px solid var(--rule); }
footer { border-top: 1px solid var(--rule); }
h1, h2, h3 { margin: 0; font-size: 16px; overflow-wrap: anywhere; }
h1 span, h2 span { margin-left: 8px; font-size: 14px; font-weight: normal; color: var(--quiet); }
h3 { margin-top: 20px; font-size: 14px; }
p { margin: 6px 0; overflow-wrap: anywhere; }
code, kbd, textarea { font: var(--mono); }
code, kbd { padding: 0 4px; border-radius: 4px; background: var(--panel); }
kbd { margin-left: 8px; border: 1px solid var(--rule); background: var(--page); }
button, select, textarea {
  padding: 3px 9px; border: 1px solid var(--rule); border-radius: 6px;
  background: var(--page); color: inherit;
}
button, select { font: inherit; cursor: pointer; }
button:disabled { opacity: 0.5; cursor: default; }
button[aria-pressed='true'] { border-color: var(--accent); background: var(--current); }
select { max-width: 15rem; }
textarea { flex: 1; resize: none; word-break: break-all; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.bar { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 12px; }
.bar h2, #shown, #progress { flex: 1; }
.quiet, .keys, label, #shown { color: var(--quiet); }
label select { color: var(--text); }
#show-notes { margin-left: auto; }

nav { display: flex; flex-direction: column; border-right: 1px solid var(--rule); }
nav .bar { gap: 6px; padding: 8px 12px; border-bottom: 1px solid var(--rule); font-size: 13px; }
#list { flex: 1; margin: 0; padding: 0; overflow-y: auto; list-style: none; }
/* As list items, all rows would be numbered anew for each one that is hidden. */
#list li {
  display: block; position: relative; height: 48px; padding: 5px 12px 5px 34px; border-bottom: 1px solid var(--rule);
  cursor: pointer; content-visibility: auto;
}
#list li div { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
#list li div + div { font-size: 12px; }
#list li[aria-selected='true'] { background: var(--current); }
#list li::before { position: absolute; left: 12px; content: '○'; color: var(--quiet); }
#list li[data-choice='accepted']::before, #list li[data-choice='written']::before { content: '✓'; color: var(--good); }
#list li[data-choice='left']::before { content: '✕'; color: var(--bad); }
.safe { color: var(--good); }
.unsafe { color: var(--doubt); }

main { padding: 16px 20px; overflow-y: auto; }
main:focus-visible { outline: none; }
.risk { margin-top: 14px; padding-left: 12px; border-left: 3px solid var(--doubt); }
.listing { margin-top: 10px; border: 1px solid var(--rule); border-radius: 6px; overflow: hidden; font: var(--mono); }
.listing > div { display: flex; }
.listing .name, .listing .gap { padding: 3px 10px; background: var(--panel); color: var(--quiet); overflow-wrap: anywhere; }
.listing .gap { padding-block: 0; }
.listing .number { flex: none; width: 6ch; padding-right: 1ch; text-align: right; color: var(--quiet); user-select: none; }
.listing .sign { flex: none; width: 1ch; white-space: pre; user-select: none; }
.listing .text { min-width: 0; padding-left: 1ch; white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 2; }
.added { background: var(--added); }
.removed { background: var(--removed); }
.marked { background: var(--marked); }
dialog { width: 70rem; border: 1px solid var(--rule); border-radius: 8px; background: var(--page); color: inherit; }
dialog li { margin: 6px 0; overflow-wrap: anywhere; }

@media (max-width: 800px) {
  body { grid-template: auto 30vh auto auto / minmax(0, 1fr); height: auto; }
  nav { border-bottom: 1px solid var(--rule); }
}
`;
