import { useState } from 'react';

enum Mode {
  Viewing,
  Editing,
}

type Step = 'basket' | 'review';

const Pencil = ({ setMode }: { setMode: (mode: Mode) => void }) => (
  <button onClick={() => setMode(Mode.Editing)}>Edit</button>
);

const Basket = ({ setStep }: { setStep: (step: Step) => void }) => (
  <button onClick={() => setStep('review')}>Next</button>
);

const Slug = ({ setShouldSync }: { setShouldSync: (shouldSync: boolean) => void }) => (
  <input onChange={() => setShouldSync(false)} />
);

const Coupon = ({ setTone }: { setTone: (tone: string) => void }) => {
  const handleRedeem = () => {
    console.log('redeemed');
    setTone('gold');
  };
  return <button onClick={handleRedeem}>Redeem</button>;
};

// No name says more than that the tone changes.
const Swatch = ({ setTone }: { setTone: (tone: string) => void }) => (
  <button onClick={() => setTone('teal')}>Teal</button>
);

export const Shop = () => {
  const [mode, setMode] = useState(Mode.Viewing);
  const [step, setStep] = useState<Step>('basket');
  const [shouldSync, setShouldSync] = useState(true);
  const [tone, setTone] = useState('grey');
  return (
    <main title={[mode, step, shouldSync, tone].join()}>
      <Pencil setMode={setMode} />
      <Basket setStep={setStep} />
      <Slug setShouldSync={setShouldSync} />
      <Coupon setTone={setTone} />
      <Swatch setTone={setTone} />
    </main>
  );
};
