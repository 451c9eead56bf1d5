import { useState } from 'react';

export const mocks = { 'sticky-hooks': { useSticky: (value) => useState(value)[0] } };
export const differs = true;
