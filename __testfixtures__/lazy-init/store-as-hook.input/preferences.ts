import { create } from 'zustand';

export const preferences = create(() => ({ lastPage: 4, zoom: 120, unit: 'dpi' }));

export const startingZoom = () => preferences().zoom;
