import { useEffect } from 'react';
const Article = ({ post }) => {
  const title = post + ' | Blog';
  useEffect(() => {
    document.title = title;
  }, [title]);
  return <h1>{post}</h1>;
};
const App = ({ post }) => {
  useEffect(() => {
    document.title = 'Blog';
  }, []);
  return <Article post={post} />;
};

export default App;
