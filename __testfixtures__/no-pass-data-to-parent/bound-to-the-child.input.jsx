import { useEffect, useMemo, useRef, useState } from 'react';
import { useForm } from 'react-hook-form';
import { useMap } from 'react-leaflet';
import { useHints, useOverlap, useTrails } from './hiking';

export const Planner = ({ onChange, onSelect }) => {
  const [region] = useState('north');
  const boxRef = useRef(null);
  const form = useForm();
  const hints = useHints(form.watch('start'));
  const overlap = useOverlap(boxRef);
  const map = useMap();
  const zoom = useMemo(() => map.getZoom(), [map]);
  const trails = useTrails(region);

  useEffect(() => onChange(form.formState.isDirty), [form.formState]);
  useEffect(() => onChange(hints), [hints]);
  useEffect(() => onChange(overlap), [overlap]);
  useEffect(() => onChange(zoom), [zoom]);
  useEffect(() => void (trails.length === 1 && onSelect(trails[0])), [trails]);
  useEffect(() => onChange(trails), [trails]); // flagged: the state can move with the hook
  return <div ref={boxRef} />;
};
