import { useEffect, useState } from 'react';
import { gauge } from './gauge';

const readAll = () => [...gauge.values];

export function useObject() {
  const [level, setLevel] = useState(null);
  useEffect(() => {
    const copy = () => setLevel({ litres: gauge.value });
    copy();
    return gauge.subscribe(copy);
  }, []);
  return level;
}

export function useFiltered() {
  const [level, setLevel] = useState(null);
  useEffect(() => {
    const copy = () => setLevel(gauge.values.filter(Boolean));
    copy();
    return gauge.subscribe(copy);
  }, []);
  return level;
}

export function useBuiltByHelper() {
  const [level, setLevel] = useState(null);
  useEffect(() => {
    const copy = () => setLevel(readAll());
    copy();
    return gauge.subscribe(copy);
  }, []);
  return level;
}

export function useFallback() {
  const [level, setLevel] = useState(null);
  useEffect(() => {
    const copy = () => setLevel(gauge.values ?? []);
    copy();
    return gauge.subscribe(copy);
  }, []);
  return level;
}

export function useClock() {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    const copy = () => setLevel(Date.now() - gauge.value);
    copy();
    return gauge.subscribe(copy);
  }, []);
  return level;
}

export function useNewOnTheServer(size) {
  const [level, setLevel] = useState([size]);
  useEffect(() => {
    const copy = () => setLevel(gauge.values);
    copy();
    return gauge.subscribe(copy);
  }, []);
  return level;
}

const merge = () => Object.assign({}, gauge.limits, gauge.overrides);

export function useMerged() {
  const [limits, setLimits] = useState(gauge.limits);
  useEffect(() => {
    const copy = () => setLimits(merge());
    copy();
    return gauge.subscribe(copy);
  }, []);
  return limits;
}

export function useUnseenGetter() {
  const [report, setReport] = useState(null);
  useEffect(() => {
    const copy = () => setReport(gauge.report());
    copy();
    return gauge.subscribe(copy);
  }, []);
  return report;
}

export function useBothSides() {
  const [size, setSize] = useState([window.innerWidth, window.innerHeight]);
  useEffect(() => {
    const measure = () => setSize([window.innerWidth, window.innerHeight]);
    window.addEventListener('resize', measure);
    return () => window.removeEventListener('resize', measure);
  }, []);
  return size;
}
