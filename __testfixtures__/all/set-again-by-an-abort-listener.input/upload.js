import { track } from './api';
export function upload(file, { signal, onProgress }) {
  track('upload', file);
  signal.addEventListener('abort', () => onProgress('Cancelled'));
}
