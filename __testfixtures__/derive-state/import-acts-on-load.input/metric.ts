import { units } from './units';

units.set('mass', 'g');

export const ZERO = '0';
