export const entry = 'App.jsx';
