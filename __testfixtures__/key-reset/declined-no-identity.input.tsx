import { useEffect, useState } from 'react';

export function Dialog({ isOpen }: { isOpen: boolean }) {
  const [step, setStep] = useState(0);
  useEffect(() => setStep(0), [isOpen]);
  return <p onClick={() => setStep(step + 1)}>{isOpen && step}</p>;
}

export function Results({ searchTerm }: { searchTerm: string }) {
  const [row, setRow] = useState(0);
  useEffect(() => setRow(0), [searchTerm]);
  return <p onClick={() => setRow(row + 1)}>{`${searchTerm} ${row}`}</p>;
}

export function Rows({ rows }: { rows: string[] }) {
  const [row, setRow] = useState(0);
  useEffect(() => setRow(0), [rows.length]);
  return <p onClick={() => setRow(row + 1)}>{rows[row]}</p>;
}
