import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';

export function Curtain() {
  const [isMounted, setIsMounted] = useState(false);
  useEffect(() => setIsMounted(true), []);
  const look = isMounted ? 'curtain raised' : 'curtain';
  return <div className={look} />;
}

export function Trapdoor() {
  const [isMounted, setIsMounted] = useState(false);
  useEffect(() => setIsMounted(true), []);
  return <Collapse in={isMounted} />;
}

export function useEntrance() {
  const [hasEntered, setHasEntered] = useState(false);
  useEffect(() => setHasEntered(true), []);
  return hasEntered;
}

export function Prompt() {
  const [isClient, setIsClient] = useState(false);
  useEffect(() => setIsClient(true), []);
  return isClient && createPortal('Line!', document.getElementById('wings'));
}

const InWings = ({ children }) => createPortal(children, document.querySelector('#wings'));

export function Understudy() {
  const [isClient, setIsClient] = useState(false);
  useEffect(() => setIsClient(true), []);
  return isClient && <InWings>Ready</InWings>;
}
