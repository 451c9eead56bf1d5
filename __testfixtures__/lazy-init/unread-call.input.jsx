import { useState } from 'react';
import { offersMade, openingOffer } from 'promotions';

export const Banner = ({ shop }) => {
  const [offer] = useState(openingOffer(shop));
  return <p>{`${shop}: ${offer}, last made for ${offersMade.at(-1)}`}</p>;
};
