/* eslint react/display-name: error */
import { forwardRef } from 'react';

export default forwardRef<HTMLInputElement, { hint: string }>(function Search({ hint }, ref) {
  return <input ref={ref} placeholder={hint} />;
});
