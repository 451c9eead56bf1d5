const Mode = { Editing: 'editing' };

export const Pencil = ({ setMode }) => <button onClick={() => setMode(Mode.Editing)}>Edit</button>;
