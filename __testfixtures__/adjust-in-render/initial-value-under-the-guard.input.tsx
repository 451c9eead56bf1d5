import { useEffect, useState } from 'react';

interface Props {
  requested?: { tab: string };
  firstTab: string;
  caption: string;
  nickname?: string;
  name: string;
}

export function Inspector({ requested, firstTab, caption, nickname, name }: Props) {
  const [tab, setTab] = useState(requested?.tab ?? firstTab);
  useEffect(() => {
    if (!requested) return;
    setTab(requested.tab);
  }, [requested]);

  const isBlank = caption === '';
  const [showsCaption, setShowsCaption] = useState(!isBlank);
  useEffect(() => {
    if (isBlank) setShowsCaption(false);
  }, [isBlank]);

  const [label, setLabel] = useState<string>(name);
  useEffect(() => {
    if (nickname !== undefined) setLabel(nickname);
  }, [nickname]);

  return (
    <p>
      <button onClick={() => setTab(firstTab)}>{tab}</button>
      <button onClick={() => setShowsCaption(true)}>{showsCaption && caption}</button>
      <input value={label} onChange={(event) => setLabel(event.target.value)} />
    </p>
  );
}
