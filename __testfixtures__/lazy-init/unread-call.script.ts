const seen = spy('seen');

export const mocks = {
  promotions: {
    openingOffer: (shop: string) => {
      seen(shop);
      return 'Free delivery';
    },
  },
};
export const differs = true;
