const Mode = { Editing: 'editing' };

export const Pencil = ({ onModeChange }) => <button onClick={() => onModeChange(Mode.Editing)}>Edit</button>;
