import { useEffect, useState } from 'react';

function useTitle(title: string) {
  useEffect(() => {
    document.title = title;
  }, [title]);
  return { length: useState(title.length)[0] };
}

export const Page = ({ title }: { title: string }) => {
  const { length } = useTitle(title);
  useEffect(() => {}, [length]);
  return <h1>{title}</h1>;
};
