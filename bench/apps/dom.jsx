/* global document */
// `adapter` is one of ./adapters, chosen by the build.
import { show, Toasts } from 'adapter';
import { createRoot } from 'react-dom/client';

globalThis.showToast = show;

createRoot(document.getElementById('root')).render(
  <main>
    <p>Ready</p>
    <Toasts />
  </main>,
);
