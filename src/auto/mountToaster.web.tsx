import { createRoot } from 'react-dom/client';
import { Toaster } from '../entries/index';

// Expo's `AppRegistry` for the web cannot wrap the app, so the Toaster gets a React root of its
// own. The container can stay detached, since the Toaster renders through a portal.
const mount = () => createRoot(document.createElement('div')).render(<Toaster fallback />);

if (globalThis.document?.body) mount();
else globalThis.document?.addEventListener('DOMContentLoaded', mount);
