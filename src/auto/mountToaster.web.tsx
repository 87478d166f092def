import { createRoot } from 'react-dom/client';
import { Toaster } from '../entries/index';

// A root of its own, since Expo's AppRegistry for the web has no wrapper slot.
const mount = () => createRoot(document.createElement('div')).render(<Toaster fallback />);

if (globalThis.document?.body) mount();
else globalThis.document?.addEventListener('DOMContentLoaded', mount);
