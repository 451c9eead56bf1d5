import { useEffect, useState } from 'react';
import { loadGlyphs, registry } from './fonts';

const canPaint = () => !!document.createElement('canvas').getContext('webgl');

export const Poster = () => {
  const [value, setValue] = useState(null);
  const [isMounted, setIsMounted] = useState(false);
  const [isRegistered, setIsRegistered] = useState(false);
  const [isLoading, setIsLoading] = useState(false);

  useEffect(() => setValue(canPaint()), []);
  useEffect(() => setValue('loading' in new Image()), []);
  useEffect(() => setValue(document.getElementById('overlay')), []);
  useEffect(() => setValue(document.body), []);
  useEffect(() => setValue('inset' in document.body.style), []);
  useEffect(() => setValue(CSS.supports('inset', '0')), []);
  useEffect(() => void (document.querySelector('dialog') && setValue(1)), []);
  useEffect(() => {
    registry.install();
    setIsRegistered(true);
  }, []);
  useEffect(() => {
    setIsLoading(true);
    loadGlyphs().then(() => setIsLoading(false));
  }, []);

  useEffect(() => setValue(navigator.language), []); // flagged
  useEffect(() => setIsMounted(true), []); // flagged
  return [value, isMounted, isRegistered, isLoading];
};
