const offersMade: string[] = [];

function openingOffer(shop: string): string {
  offersMade.push(shop);
  return 'Free delivery';
}

export const mocks = { promotions: { offersMade, openingOffer } };
export const differs = true;
