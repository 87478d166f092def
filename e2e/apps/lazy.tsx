import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { toast, Toaster } from 'react-native-melba/dom/lazy';

window.toast = toast;

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Toaster position="top">
      <input aria-label="Draft" />
    </Toaster>
  </StrictMode>,
);
