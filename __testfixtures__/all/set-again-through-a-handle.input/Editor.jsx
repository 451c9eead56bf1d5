import { useState, forwardRef, useImperativeHandle } from 'react';
export const Editor = forwardRef(({ onChange }, ref) => {
  const [text, setText] = useState('');
  useImperativeHandle(ref, () => ({
    load(value) {
      setText(value);
      onChange(value);
    },
  }));
  return (
    <textarea
      value={text}
      onChange={(e) => {
        setText(e.target.value);
        onChange(e.target.value);
      }}
    />
  );
});
