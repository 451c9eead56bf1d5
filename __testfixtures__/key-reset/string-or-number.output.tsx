import { useState } from 'react';

function BadgeContent({ code }: { code: string | number }) {
  const [read, setRead] = useState(false);
  return <p onClick={() => setRead(true)}>{read ? 'Read' : code}</p>;
}

export function Badge(props: { code: string | number }) {
  return <BadgeContent key={props.code} {...props} />;
}
