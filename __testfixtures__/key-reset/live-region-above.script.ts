// A screen reader reads out each node that is added, although the text is as before.
let added = 0;
const watch = () => {
  added = 0;
  const observer = new window.MutationObserver((records) => (added += records.length));
  observer.observe(document.querySelector('[aria-live]'), { childList: true });
};

export const differs = true;
export const steps = [
  { run: watch },
  { props: { trainId: 42 } },
  { run: () => (document.title = `${added} changes`) },
];
