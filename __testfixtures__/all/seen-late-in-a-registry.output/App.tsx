import { useEffect } from 'react';
import { i18n } from './outside';
const Hello = () => <b>{i18n.t('hello')}</b>;
const App = ({ n }: { n: number }) => {
  const dir = n === 1 ? 'ltr' : 'rtl';
  useEffect(() => {
    i18n.use(n === 1 ? 'fr' : 'ar');
  }, [n]);
  return (
    <div dir={dir}>
      <Hello />
    </div>
  );
};
export default App;
