import { useEffect, useState } from 'react';

export default function Link({ url, isSelected }) {
  const [isEditing, setIsEditing] = useState(false);
  useEffect(() => {
    if (!url) setIsEditing(true);
  }, []);
  useEffect(() => {
    if (!isSelected) setIsEditing(false);
  }, [isSelected]);
  return isEditing ? <input /> : <a href={url}>Link</a>;
}
