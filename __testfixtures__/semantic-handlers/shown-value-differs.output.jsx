import { useCallback, useEffect, useState } from 'react';

// It is shown another number than the state.
const Pager = ({ page, onPageChange }) => <button onClick={() => onPageChange(page + 1)}>Page {page}</button>;

// Its effect would run again for each new handler.
const Visits = ({ visits, onVisitsChange }) => {
  useEffect(() => onVisitsChange(visits + 1), [onVisitsChange]);
  return <p>{visits}</p>;
};

// The default stands in for the state.
const Likes = ({ likes = 10, onLikesChange }) => <button onClick={() => onLikesChange(likes + 1)}>{likes}</button>;

// Nothing else needs `on`.
const Flip = ({ on, onChange }) => <button onClick={() => onChange(!on)}>Flip</button>;

export const Post = () => {
  const [page, setPage] = useState(0);
  const [visits, setVisits] = useState(0);
  const [likes, setLikes] = useState();
  const [on, setOn] = useState(false);
  const handleVisitsChange = useCallback((visits) => setVisits(visits), []);
  return (
    <article className={on ? 'on' : 'off'}>
      <Pager page={page * 2} onPageChange={(page) => setPage(page)} />
      <Visits visits={visits} onVisitsChange={handleVisitsChange} />
      <Likes likes={likes} onLikesChange={(likes) => setLikes(likes)} />
      <Flip on={on} onChange={(on) => setOn(on)} />
    </article>
  );
};
