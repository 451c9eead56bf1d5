/** How the figures of the speed benchmark are written. */
import type { Result } from './race.js';

export const grouped = (count: number): string => count.toLocaleString('en');
export const secondsOf = ({ seconds }: Result): string => `${seconds.toFixed(2)} s`;
export const ratioOf = (a: Result, b: Result): string => (a.seconds / b.seconds).toFixed(2);
