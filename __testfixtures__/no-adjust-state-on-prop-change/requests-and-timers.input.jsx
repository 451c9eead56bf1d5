import { useEffect, useState } from 'react';
import { archive, Phase } from './archive';

export const Folder = ({ shelf }) => {
  const [phase, setPhase] = useState(Phase.Idle);
  const [isBusy, setIsBusy] = useState(false);
  const [fault, setFault] = useState(null);
  const [page, setPage] = useState(1);
  const finish = () => setPhase(Phase.Done);

  useEffect(() => {
    setPhase(Phase.Searching);
    archive.search(shelf).then(finish);
  }, [shelf]);
  useEffect(() => {
    setIsBusy(true);
    setFault(null);
    archive.open(shelf, (error) => {
      setFault(error);
      setIsBusy(false);
    });
  }, [shelf]);
  useEffect(() => {
    setIsBusy(true);
    const timer = setTimeout(() => setIsBusy(false), 300);
    return () => clearTimeout(timer);
  }, [shelf]);

  // flagged: the page is no part of the request
  useEffect(() => {
    setPage(1);
    setIsBusy(true);
    archive.search(shelf).finally(() => setIsBusy(false));
  }, [shelf]);
  // flagged: a count that starts again is no flag
  useEffect(() => {
    setPage(1);
    const timer = setInterval(() => setPage((old) => old + 1), 5000);
    return () => clearInterval(timer);
  }, [shelf]);
  // flagged: a listener is no request
  useEffect(() => {
    const mark = () => setIsBusy(true);
    setIsBusy(false);
    archive.addListener(shelf, mark);
    return () => archive.removeListener(shelf, mark);
  }, [shelf]);
  return [phase, isBusy, fault, page];
};
