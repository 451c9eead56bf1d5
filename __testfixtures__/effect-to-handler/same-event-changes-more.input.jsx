import { useEffect, useState } from 'react';

export const AsksTheParentFirst = ({ crates, onBuild, onLoad }) => {
  const [slot, setSlot] = useState(0);
  useEffect(() => onLoad(crates[slot].label), [slot]);
  const build = () => {
    onBuild();
    setSlot(crates.length);
  };
  return <b onClick={build}>{slot}</b>;
};

export const SetsWhatTheBodyReads = ({ onLoad }) => {
  const [crates, setCrates] = useState(['tea']);
  const [slot, setSlot] = useState(0);
  useEffect(() => onLoad(slot, crates), [slot]);
  return <b onClick={() => { setCrates([...crates, 'rum']); setSlot(slot + 1); }} />;
};

export const WorksOnAfterwards = () => {
  const [isFull, setIsFull] = useState(false);
  useEffect(() => { if (isFull) submitManifest(); }, [isFull]);
  return <b onClick={() => { setIsFull(true); sealHold(); }}>{isFull}</b>;
};

export const AfterAnAwait = ({ onLoad, hoist }) => {
  const [slot, setSlot] = useState(0);
  useEffect(() => onLoad(slot), [slot]);
  return <b onClick={async () => { await hoist(); setSlot(1); }}>{slot}</b>;
};

export const TwoStates = ({ onLoad }) => {
  const [deck, setDeck] = useState(0);
  const [slot, setSlot] = useState(0);
  useEffect(() => onLoad(deck, slot), [deck, slot]);
  return <b onClick={() => setDeck(1)} onBlur={() => setSlot(1)} />;
};

export const FocusesWhatAppears = ({ form }) => {
  const [isNaming, setIsNaming] = useState(false);
  const { setFocus, reset } = useForm(form);
  useEffect(() => { if (isNaming) { setFocus('name'); reset(); } }, [isNaming]);
  return isNaming ? <input name="name" /> : <b onClick={() => setIsNaming(true)} />;
};

const Winch = ({ onTurn }) => <b onClick={() => onTurn((turns) => turns + 1)} />;

export const ChildSendsAnUpdater = ({ onLoad }) => {
  const [slot, setSlot] = useState(0);
  useEffect(() => onLoad(slot), [slot]);
  return <Winch turns={slot} onTurn={(next) => setSlot(next)} />;
};

export const UsesTheParentsAnswer = ({ crates, onBuild, onLoad }) => {
  const [slot, setSlot] = useState(0);
  useEffect(() => onLoad(crates[slot].label), [slot]);
  return <b onClick={() => setSlot(onBuild())}>{slot}</b>;
};
