import { connect } from 'react-redux';
import { withTheme } from './withTheme';

const Menu = ({ theme, user, setOpen }) => (
  <button className={theme} onClick={() => setOpen(false)}>
    Bye, {user}
  </button>
);

export default connect((state) => ({ user: state.user }))(withTheme(Menu));
