import { expect, fn } from 'storybook/test';
import { Stars } from './Stars';

export default {
  component: Stars,
  args: { rating: 3, setRating: fn() },
  argTypes: { setRating: { control: false } },
};

export const Framed = {
  args: { setRating: fn() },
  render: (args) => <Stars {...args} />,
  play: ({ args }) => expect(args.setRating).not.toHaveBeenCalled(),
};
