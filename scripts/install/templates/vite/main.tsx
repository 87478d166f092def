import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { toast, Toaster } from 'react-native-melba/dom';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <button onClick={() => toast.success('Saved')}>Save</button>
    <Toaster />
  </StrictMode>,
);
