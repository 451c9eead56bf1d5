import { useEffect, useState } from 'react';
import { gauge, openGauge } from './gauge';

export function useWrittenElsewhere() {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    const copy = () => setLevel(gauge.value);
    copy();
    return gauge.subscribe(copy);
  }, []);
  return [level, setLevel];
}

export function useBusyListener() {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    setLevel(gauge.value);
    return gauge.subscribe(() => {
      setLevel(gauge.value);
      console.log('changed');
    });
  }, []);
  return level;
}

export function useTotal() {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    setLevel(gauge.value);
    return gauge.subscribe((more) => setLevel((total) => total + more));
  }, []);
  return level;
}

export function useOtherWork() {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    document.title = 'Tank';
    const copy = () => setLevel(gauge.value);
    copy();
    return gauge.subscribe(copy);
  }, []);
  return level;
}

export function useSometimes(isOn) {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    if (!isOn) return;
    const copy = () => setLevel(gauge.value);
    copy();
    return gauge.subscribe(copy);
  }, [isOn]);
  return level;
}

export function useForEver() {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    setLevel(gauge.value);
    gauge.subscribe(setLevel);
  }, []);
  return level;
}

export function useOwnGauge() {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    const own = openGauge();
    const copy = () => setLevel(own.value);
    copy();
    return own.subscribe(copy);
  }, []);
  return level;
}

export function useOptionalGauge(spare) {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    setLevel(spare?.value);
    return spare?.subscribe(setLevel);
  }, [spare]);
  return level;
}

export function useTwoValues() {
  const [litres, setLitres] = useState(0);
  const [degrees, setDegrees] = useState(0);
  useEffect(() => {
    const copy = () => {
      setLitres(gauge.litres);
      setDegrees(gauge.degrees);
    };
    copy();
    return gauge.subscribe(copy);
  }, []);
  return litres * degrees;
}

export function useUnlistedGauge(spare) {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    setLevel(spare.value);
    return spare.subscribe(() => setLevel(spare.value));
  }, []);
  return level;
}

export function useRefreshable() {
  const [level, setLevel] = useState(0);
  const refresh = () => setLevel(gauge.value);
  useEffect(() => {
    refresh();
    return gauge.subscribe(refresh);
  }, []);
  return [level, refresh];
}
