import * as React from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as dom from 'react-native-melba/dom';
import * as notify from 'react-native-melba/notify';

const melba = { ...dom, ...notify };
const root = createRoot(document.getElementById('root'));

export const lab = (window.lab = {
  React,
  createPortal,
  melba,
  render: (element) => flushSync(() => root.render(element)),
});
