import { useState } from 'react';
import PropTypes from 'prop-types';

/**
 * @param {Object}   props
 * @param {string}   props.unit           The unit in use.
 * @param {Function} [props.onUnitChange] Called with the next unit.
 */
function UnitSwitch({ unit, onUnitChange }) {
  return <button onClick={() => onUnitChange(unit === 'km' ? 'mi' : 'km')}>{unit}</button>;
}

UnitSwitch.propTypes = {
  unit: PropTypes.string.isRequired,
  onUnitChange: PropTypes.func,
};
UnitSwitch.defaultProps = { onUnitChange: console.warn };

export function Odometer() {
  const [unit, setUnit] = useState('km');
  return <UnitSwitch unit={unit} onUnitChange={(unit) => setUnit(unit)} />;
}
