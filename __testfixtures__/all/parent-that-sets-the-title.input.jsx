import { useState, useEffect } from 'react';
function Article({ post }) {
  const [title, setTitle] = useState('');
  useEffect(() => {
    setTitle(post + ' | Blog');
  }, [post]);
  useEffect(() => {
    document.title = title;
  }, [title]);
  return <h1>{post}</h1>;
}
export default function App({ post }) {
  useEffect(() => {
    document.title = 'Blog';
  }, []);
  return <Article post={post} />;
}
