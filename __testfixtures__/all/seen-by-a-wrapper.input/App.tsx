import Main from './Main';
const App = (props: any) => <Main {...props} />;
export default App;
