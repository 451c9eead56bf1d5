import { useEffect } from 'react';
import { useCrane, useDebounce } from './site';

export const Cab = ({ onCrane, onLoad, enrol, dismiss, registerCrane, fetchPlan, load }) => {
  const crane = useCrane();
  const settled = useDebounce(load, 300);

  useEffect(() => {
    onCrane(crane);
    return () => onCrane(undefined);
  }, [crane]);
  useEffect(() => {
    enrol(crane);
    return () => dismiss(crane.id);
  }, [crane]);
  useEffect(() => void onLoad(settled), [settled]);
  useEffect(() => registerCrane(crane), [crane]);
  useEffect(() => void fetchPlan(crane.id), [crane.id]);
  useEffect(() => {
    if (load > crane.limit) onLoad(Math.min(load, crane.limit));
  }, [load, crane.limit]);

  // flagged: the cleanup takes nothing back from the parent
  useEffect(() => {
    onCrane(crane);
    return () => crane.park();
  }, [crane]);
  return null;
};
