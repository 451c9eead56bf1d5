const mockSheet = jest.fn();
jest.mock('./Sheet', () => ({ Sheet: (props) => mockSheet(props) }));

test('can be closed', () => mockSheet.mock.lastCall[0].setOpen(false));
