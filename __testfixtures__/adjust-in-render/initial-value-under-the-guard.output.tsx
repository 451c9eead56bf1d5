import { useState } from 'react';

interface Props {
  requested?: { tab: string };
  firstTab: string;
  caption: string;
  nickname?: string;
  name: string;
}

export function Inspector({ requested, firstTab, caption, nickname, name }: Props) {
  const [tab, setTab] = useState(requested ? requested.tab : firstTab);
  const [prevRequested, setPrevRequested] = useState(requested);
  if (requested !== prevRequested) {
    setPrevRequested(requested);
    if (requested) {
      setTab(requested.tab);
    }
  }

  const isBlank = caption === '';
  const [showsCaption, setShowsCaption] = useState(!isBlank);
  const [prevIsBlank, setPrevIsBlank] = useState(isBlank);
  if (isBlank !== prevIsBlank) {
    setPrevIsBlank(isBlank);
    if (isBlank) setShowsCaption(false);
  }

  const [label, setLabel] = useState<string>(nickname ?? name);
  const [prevNickname, setPrevNickname] = useState(nickname);
  if (nickname !== prevNickname) {
    setPrevNickname(nickname);
    if (nickname !== undefined) setLabel(nickname);
  }

  return (
    <p>
      <button onClick={() => setTab(firstTab)}>{tab}</button>
      <button onClick={() => setShowsCaption(true)}>{showsCaption && caption}</button>
      <input value={label} onChange={(event) => setLabel(event.target.value)} />
    </p>
  );
}
