import { Children, cloneElement } from 'react';

export const Stack = ({ children }) =>
  Children.toArray(children).map((child) => cloneElement(child, { onClose: console.log }));
