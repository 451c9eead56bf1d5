import { useCallback, useEffect, useState } from 'react';

const useMergeRefs = (refs) => useCallback((node) => refs.forEach((set) => set(node)), refs);

export default function Photo({ url }) {
  const [image, setImage] = useState();
  const [isLoading, setIsLoading] = useState(false);
  const ref = useMergeRefs([setImage]);
  useEffect(() => {
    if (!url) setIsLoading(false);
    else if (image?.complete) setIsLoading(false);
  }, [url, image]);
  return <img ref={ref} src={url} aria-busy={isLoading} onClick={() => setIsLoading(true)} />;
}
