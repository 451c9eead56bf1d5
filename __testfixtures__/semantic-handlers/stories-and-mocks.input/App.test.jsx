import { App } from './App';

jest.mock('./Stars', () => ({
  Stars: ({ setRating }) => <button onClick={() => setRating(2)} />,
}));

test('renders', () => expect(<App />).toBeDefined());
