export const Sheet = ({ onOpenChange }) => <button onClick={() => onOpenChange(false)}>Done</button>;
