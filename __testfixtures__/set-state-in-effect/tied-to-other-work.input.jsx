import { useCallback, useEffect, useRef, useState } from 'react';
import { harbour, useDebounce } from './harbour';

export const Latches = ({ tide, berth, isOpen, onLevel }) => {
  const [level, setLevel] = useState('low');
  const [note, setNote] = useState('');
  const [target, setTarget] = useState('');
  const chartRef = useRef(null);

  useEffect(() => {
    if (tide === level) return;
    setLevel(tide);
    setNote('');
    harbour.record(tide);
  }, [tide, level]);
  useEffect(() => {
    if (tide === level) return;
    chartRef.current.src = `/charts/${tide}`;
    setLevel(tide);
  }, [tide, level]);
  useEffect(() => {
    document.getElementById(target)?.focus();
    setTarget('');
  }, [target]);
  // flagged: the test doesn't read the state
  useEffect(() => {
    if (!isOpen) return;
    setNote('');
    chartRef.current.focus();
  }, [isOpen]);
  // flagged: `note` is set outside the test of `level`
  useEffect(() => {
    setNote('');
    if (tide === level) return;
    setLevel(tide);
    harbour.record(tide);
  }, [tide]);
  // flagged: the call is on the other path
  useEffect(() => {
    if (level === 'dry') setLevel('low');
    else harbour.record(level);
  }, [berth, level]);
  // flagged: a call of the parent belongs in the event too
  useEffect(() => {
    if (tide === level) return;
    setLevel(tide);
    onLevel(tide);
  }, [tide, level]);
  return <Chart ref={chartRef} note={note} onAim={setTarget} />;
};

export const Teardown = ({ berth }) => {
  const [isMoored, setIsMoored] = useState(false);
  const castOff = useCallback(() => {
    harbour.release();
    setIsMoored(false);
  }, []);
  const forget = useCallback(() => setIsMoored(false), []);

  useEffect(() => castOff, [castOff]);
  useEffect(() => () => castOff(), [berth]);
  useEffect(() => () => forget(), []);
  useEffect(() => () => forget(), [berth]); // flagged: only a reset
  useEffect(() => () => setIsMoored(false), []); // flagged
  return <Rope isMoored={isMoored} onMoor={setIsMoored} onSlip={forget} />;
};

export const Requests = ({ berth, name }) => {
  const [isBusy, setIsBusy] = useState(false);
  const [fault, setFault] = useState(null);
  const [askedFor, setAskedFor] = useState(null);
  const [draft, setDraft] = useState(name);
  const settled = useDebounce(draft, 500);
  const refresh = async () => {
    setIsBusy(true);
    setFault(null);
    await harbour.survey(berth);
    setIsBusy(false);
  };

  useEffect(() => void refresh(), [berth]);
  useEffect(() => {
    setAskedFor(berth);
    harbour.survey(berth).catch(setFault);
  }, [berth]);
  useEffect(() => {
    if (settled) harbour.rename(settled);
    else setDraft(name);
  }, [settled]);
  // flagged: only the effect asks
  useEffect(() => {
    const survey = async () => {
      setIsBusy(true);
      await harbour.survey(berth);
      setIsBusy(false);
    };
    survey();
  }, [berth]);
  return <Log isBusy={isBusy} fault={askedFor === berth && fault} onRetry={refresh} onType={setDraft} />;
};
