import { useState } from 'react';
import { openingOffer } from 'promotions';

export const Banner = ({ shop }) => {
  const [offer] = useState(openingOffer(shop));
  return <p>{`${shop}: ${offer}`}</p>;
};
