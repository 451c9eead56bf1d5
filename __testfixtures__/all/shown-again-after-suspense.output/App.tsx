import { Suspense, useState } from 'react';
const pending0 = new Promise<void>(() => {});
const Gate0 = ({ isShut }: { isShut: boolean }) => {
  if (isShut) throw pending0;
  return null;
};
const Panel = ({ code }: { code: string }) => {
  const [value1, setValue1] = useState(code);
  const [prevCode, setPrevCode] = useState(code);
  if (code !== prevCode) {
    setPrevCode(code);
    setValue1(code);
  }
  return (
    <div>
      <button id="edit1" onClick={() => setValue1('mine')} />
      <p>{value1}</p>
    </div>
  );
};
export const App = ({
  code,
  books,
}: {
  code: string;
  books: Record<string, { title: string }>;
}) => {
  return (
    <div>
      <Suspense fallback="Wait">
        <Panel code={code} />
        <Gate0 isShut={!(code in books)} />
      </Suspense>
    </div>
  );
};
