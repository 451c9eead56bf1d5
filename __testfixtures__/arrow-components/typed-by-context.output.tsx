/* eslint react/display-name: error */
import { forwardRef } from 'react';

const Search = forwardRef<HTMLInputElement, { hint: string }>(({ hint }, ref) => {
  return <input ref={ref} placeholder={hint} />;
});

Search.displayName = 'Search';

export default Search;
