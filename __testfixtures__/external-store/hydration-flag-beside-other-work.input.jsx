import { useEffect, useState } from 'react';

export function useShelf() {
  const [books, setBooks] = useState([]);
  const [isLoaded, setIsLoaded] = useState(false);
  useEffect(() => {
    setBooks(JSON.parse(localStorage.getItem('shelf') ?? '[]'));
    setIsLoaded(true);
  }, []);
  useEffect(() => {
    if (isLoaded) localStorage.setItem('shelf', JSON.stringify(books));
  }, [books, isLoaded]);
  return [books, setBooks];
}

export function Stamp({ register }) {
  const [isRegistered, setIsRegistered] = useState(false);
  useEffect(() => {
    setIsRegistered(true);
    register();
  }, []);
  return <p>{isRegistered && 'Welcome'}</p>;
}
