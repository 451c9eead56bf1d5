const page = () => document.querySelector('#page') ?? document.body;

export const differs = true;
export const steps = [
  { run: () => (page().scrollTop = 40) },
  { props: { slug: 'two', text: 'Later that day' } },
  { run: () => (document.title = `Scrolled by ${page().scrollTop}`) },
];
