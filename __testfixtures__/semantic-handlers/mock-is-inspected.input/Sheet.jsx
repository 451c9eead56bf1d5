export const Sheet = ({ setOpen }) => <button onClick={() => setOpen(false)}>Done</button>;
