import { createRoot } from 'react-dom/client';
import { Toaster } from '../entries/index';

/** A root of its own, since Expo's AppRegistry for the web has no wrapper slot. */
export function mountToaster(): void {
  if (typeof document === 'undefined') return;
  const mount = () => createRoot(document.createElement('div')).render(<Toaster fallback />);
  if (document.body) mount();
  else document.addEventListener('DOMContentLoaded', mount);
}
