import { useEffect, useState } from 'react';

export const Ledger = ({ unit, onUnitChange }: { unit: string; onUnitChange: () => void }) => {
  const [lastUnit, setLastUnit] = useState(unit);
  useEffect(() => {
    const next = unit;
    if (next !== lastUnit) {
      setLastUnit(next);
      onUnitChange();
    }
  }, [unit, lastUnit, onUnitChange]);
  return <p>{unit}</p>;
};
