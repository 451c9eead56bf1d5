import { render } from '@testing-library/react';
import { Stars } from './Stars';

let props;
beforeEach(() => {
  props = { rating: 0, setRating: jest.fn() };
});

const show = (overrides) => render(<Stars {...props} {...overrides} />);

test('is quiet at first', () => {
  show({ rating: 2 });
  expect(props.setRating).not.toHaveBeenCalled();
});
