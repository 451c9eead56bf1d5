import { useEffect, useRef, useState } from 'react';
import { vane } from './weather';

export const Station = ({ query, store, fallback }) => {
  const [value, setValue] = useState(null);
  const [logbook] = useState(vane.openLogbook);
  const dialRef = useRef(null);

  // flagged
  useEffect(() => {
    const list = matchMedia(query);
    const onChange = (event) => setValue(event.matches);
    setValue(list.matches);
    list.addEventListener('change', onChange);
    return () => list.removeEventListener('change', onChange);
  }, [query]);
  // flagged
  useEffect(() => {
    setValue(store.getState());
    const subscription = store.subscribe(setValue);
    return () => subscription.unsubscribe();
  }, [store]);
  // flagged
  useEffect(() => {
    function copy() {
      setValue(vane.bearing);
    }
    vane.follow(copy);
    copy();
    return () => vane.forget(copy);
  }, []);
  // flagged: the test is the read
  useEffect(() => {
    const copy = () => {
      if (window.pageYOffset > 80) setValue('down');
      else setValue('top');
    };
    copy();
    window.addEventListener('scroll', copy);
    return () => window.removeEventListener('scroll', copy);
  }, []);
  // flagged: the root element is there before any commit
  useEffect(() => {
    const root = document.documentElement;
    const copy = () => setValue(root.lang);
    copy();
    const observer = new MutationObserver(copy);
    observer.observe(root, { attributes: true });
    return () => observer.disconnect();
  }, []);
  // flagged: a store that is kept in state
  useEffect(() => {
    setValue(logbook.last());
    return logbook.subscribe(setValue);
  }, [logbook]);

  // The listener has nothing to do with what was copied.
  useEffect(() => {
    setValue(fallback.bearing);
    return vane.subscribe(() => setValue(0));
  }, [fallback]);
  // Events, with no value to read between them.
  useEffect(() => vane.subscribe((gust) => setValue(gust)), []);
  useEffect(() => {
    setValue([]);
    return store.subscribe((gust) => setValue((gusts) => [...gusts, gust]));
  }, [store]);
  useEffect(() => {
    setValue(fallback);
    return store.subscribe(setValue);
  }, [store, fallback]);
  // Polling, and a measurement.
  useEffect(() => {
    const copy = () => setValue(vane.bearing);
    copy();
    const timer = setInterval(copy, 1000);
    return () => clearInterval(timer);
  }, []);
  useEffect(() => {
    const measure = () => setValue(dialRef.current.offsetWidth);
    measure();
    window.addEventListener('resize', measure);
    return () => window.removeEventListener('resize', measure);
  }, []);
  return <p ref={dialRef}>{value}</p>;
};
