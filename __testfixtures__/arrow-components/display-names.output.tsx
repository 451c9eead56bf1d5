/* eslint react/display-name: error */
import { forwardRef, memo } from 'react';

const Field = forwardRef<HTMLInputElement, { hint: string }>(({ hint }, ref) => {
  return <input ref={ref} placeholder={hint} />;
});

Field.displayName = 'Field';

const Label = memo(
  forwardRef<HTMLLabelElement>((_props, ref) => {
    return <label ref={ref} />;
  }),
);

Label.displayName = 'PlainLabel';

const Help = memo(() => {
  return <small>?</small>;
});
Help.displayName = 'Form.Help';

const Spacer = memo(() => {
  return <br />;
});

const Form = ({ hint }: { hint: string }) => {
  return (
    <form>
      <Label />
      <Field hint={hint} />
      <Spacer />
      <Help />
    </form>
  );
};

export default memo(Form);
