import { expect, fn } from 'storybook/test';
import { Stars } from './Stars';

export default {
  component: Stars,
  args: { rating: 3, onRatingChange: fn() },
  argTypes: { onRatingChange: { control: false } },
};

export const Framed = {
  args: { onRatingChange: fn() },
  render: (args) => <Stars {...args} />,
  play: ({ args }) => expect(args.onRatingChange).not.toHaveBeenCalled(),
};
