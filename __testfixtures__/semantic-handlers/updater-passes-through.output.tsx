import React from 'react';

function TagPicker(props: { onTagsChange: React.Dispatch<React.SetStateAction<string[]>> }) {
  const addBoth = () => {
    props.onTagsChange((tags) => [...tags, 'red']);
    props.onTagsChange((tags) => [...tags, 'blue']);
  };
  return <button onClick={addBoth}>Add both</button>;
}

export function Post() {
  const [tags, setTags] = React.useState<string[]>([]);
  return (
    <article>
      {tags.join()}
      <TagPicker onTagsChange={(tags) => setTags(tags)} />
    </article>
  );
}
