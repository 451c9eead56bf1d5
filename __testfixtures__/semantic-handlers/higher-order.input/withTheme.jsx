export const withTheme = (Inner) => (props) => <Inner theme="dark" {...props} />;
