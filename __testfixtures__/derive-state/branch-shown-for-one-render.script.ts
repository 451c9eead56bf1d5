export const props = { signedIn: false, plan: '' };
export const steps = [{ props: { signedIn: true, plan: 'pro' } }];
export const differs = true;
