import { cloneElement as clone, createElement as h, useState } from 'react';

const Frame = ({ children }) => {
  const { props } = children;
  return h('div', { title: props.setOpen ? 'closable' : 'fixed' }, children);
};
const Report = ({ children }) => clone(children, { onClose: console.log });

const Toast = ({ setOpen }) => h('button', { onClick: () => setOpen(false) }, 'OK');
const Hint = ({ onOpenChange }) => h('button', { onClick: () => onOpenChange(false) }, 'Got it');

export function Status() {
  const [saved, setSaved] = useState(true);
  const [hinting, setHinting] = useState(true);
  return h(
    'main',
    { title: `${saved} ${hinting}` },
    h(Frame, null, h(Toast, { setOpen: setSaved })),
    h(Report, null, h(Hint, { onOpenChange: (hinting) => setHinting(hinting) })),
  );
}
