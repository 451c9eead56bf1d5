import { useEffect, useState } from 'react';

type Tab = 'jobs' | 'config';

const tabOf = (path: string) => {
  if (path.startsWith('/jobs')) return 'jobs';
  return path.startsWith('/config') ? 'config' : null;
};

export function Tabs({ path }: { path: string }) {
  const [tab, setTab] = useState<Tab | null>(null);
  useEffect(() => setTab(tabOf(path)), [path]);

  return <p title={tab === 'config' ? 'Settings' : ''}>{tab === 'jobs' && 'Jobs'}</p>;
}
