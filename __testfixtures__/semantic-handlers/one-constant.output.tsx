import { useState } from 'react';

enum Mode {
  Viewing,
  Editing,
}

type Step = 'basket' | 'review';

const Pencil = ({ onStartEditing }: { onStartEditing: () => void }) => (
  <button onClick={onStartEditing}>Edit</button>
);

const Basket = ({ onShowReviewStep }: { onShowReviewStep: () => void }) => (
  <button onClick={onShowReviewStep}>Next</button>
);

const Slug = ({ onDisableSync }: { onDisableSync: () => void }) => (
  <input onChange={onDisableSync} />
);

const Coupon = ({ onRedeem }: { onRedeem: () => void }) => {
  const handleRedeem = () => {
    console.log('redeemed');
    onRedeem();
  };
  return <button onClick={handleRedeem}>Redeem</button>;
};

// No name says more than that the tone changes.
const Swatch = ({ onToneChange }: { onToneChange: (tone: string) => void }) => (
  <button onClick={() => onToneChange('teal')}>Teal</button>
);

export const Shop = () => {
  const [mode, setMode] = useState(Mode.Viewing);
  const [step, setStep] = useState<Step>('basket');
  const [shouldSync, setShouldSync] = useState(true);
  const [tone, setTone] = useState('grey');
  return (
    <main title={[mode, step, shouldSync, tone].join()}>
      <Pencil onStartEditing={() => setMode(Mode.Editing)} />
      <Basket onShowReviewStep={() => setStep('review')} />
      <Slug onDisableSync={() => setShouldSync(false)} />
      <Coupon onRedeem={() => setTone('gold')} />
      <Swatch onToneChange={(tone) => setTone(tone)} />
    </main>
  );
};
