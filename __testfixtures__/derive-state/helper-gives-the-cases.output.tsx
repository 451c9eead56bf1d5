type Tab = 'jobs' | 'config';

const tabOf = (path: string) => {
  if (path.startsWith('/jobs')) return 'jobs';
  return path.startsWith('/config') ? 'config' : null;
};

export function Tabs({ path }: { path: string }) {
  const tab: Tab | null = tabOf(path);

  return <p title={tab === 'config' ? 'Settings' : ''}>{tab === 'jobs' && 'Jobs'}</p>;
}
