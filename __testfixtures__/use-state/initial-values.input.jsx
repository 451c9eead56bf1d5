import { use, useContext, useMemo, useState } from 'react';
import { Theme, plan, useSeason } from './garden';

export const Garden = ({ size, seeds }) => {
  const [beds] = useState(plan(size)); // flagged
  const [sown] = useState(new Set(seeds)); // flagged
  const [picked] = useState(new Set());
  const [stores] = useState({ shed: new Map([]), cellar: new WeakMap() });
  const [started] = useState(new Date()); // flagged
  const [tools] = useState({ list: [plan(1)] }); // flagged
  const [width] = useState(size ?? plan(0)); // flagged
  const [name] = useState(`bed ${seeds?.at(0)}`); // flagged
  const [depth] = useState(Number(plan(size))); // flagged
  const [mixed] = useState(plan(useSeason())); // flagged

  const [lazy] = useState(() => plan(size));
  const [byName] = useState(plan);
  const [actions] = useState({ replan: () => plan(size) });
  const [hasSeeds] = useState(Boolean(seeds));
  const [label] = useState(String(size) + Number(size));
  const [season] = useState(useSeason());
  const [theme] = useState(useContext(Theme).name);
  const [awaited] = useState(use(seeds));
  const [kept] = useState(useMemo(() => plan(size), [size]));
  return null;
};
