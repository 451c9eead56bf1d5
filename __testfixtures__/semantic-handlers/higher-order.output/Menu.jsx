import { connect } from 'react-redux';
import { withTheme } from './withTheme';

const Menu = ({ theme, user, onClose }) => (
  <button className={theme} onClick={onClose}>
    Bye, {user}
  </button>
);

export default connect((state) => ({ user: state.user }))(withTheme(Menu));
