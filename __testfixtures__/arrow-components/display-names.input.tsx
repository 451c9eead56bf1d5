/* eslint react/display-name: error */
import { forwardRef, memo } from 'react';

const Field = forwardRef<HTMLInputElement, { hint: string }>(function Field({ hint }, ref) {
  return <input ref={ref} placeholder={hint} />;
});

const Label = memo(
  forwardRef<HTMLLabelElement>(function PlainLabel(_props, ref) {
    return <label ref={ref} />;
  }),
);

const Help = memo(function Help() {
  return <small>?</small>;
});
Help.displayName = 'Form.Help';

const Spacer = memo(function () {
  return <br />;
});

export default memo(function Form({ hint }: { hint: string }) {
  return (
    <form>
      <Label />
      <Field hint={hint} />
      <Spacer />
      <Help />
    </form>
  );
});
