import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { toast } from 'react-native-melba/dom';
import { Shop } from './Shop';

toast.loading('Fired before hydration');
hydrateRoot(
  document.getElementById('root'),
  <StrictMode>
    <Shop />
  </StrictMode>,
);
