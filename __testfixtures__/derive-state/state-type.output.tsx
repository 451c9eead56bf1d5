type Phase = 'seed' | 'bud' | 'bloom';

export function Plant({ days, tag }: { days: number; tag?: string }) {
  const phase = (days > 1 ? 'bloom' : 'bud') as Phase;
  const label = tag?.trim();

  return <p title={label}>{phase === 'seed' ? 'Wait' : phase}</p>;
}
