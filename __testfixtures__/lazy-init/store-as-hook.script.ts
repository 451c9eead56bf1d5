import * as zustand from 'zustand';

export const mocks = { zustand };
