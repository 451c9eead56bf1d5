export function Plate({ plate, taken }: { plate: string; taken: string[] }) {
  const isTaken = taken.includes(plate);
  const hint = isTaken ? 'Choose another plate' : '';

  return <output aria-invalid={isTaken}>{hint}</output>;
}
