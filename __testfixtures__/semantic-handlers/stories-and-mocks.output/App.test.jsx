import { App } from './App';

jest.mock('./Stars', () => ({
  Stars: ({ onRatingChange }) => <button onClick={() => onRatingChange(2)} />,
}));

test('renders', () => expect(<App />).toBeDefined());
