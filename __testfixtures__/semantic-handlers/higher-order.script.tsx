const connect = (select) => (Inner) => (props) => <Inner {...props} {...select({ user: 'Kim' })} />;
export const mocks = { 'react-redux': { connect } };
