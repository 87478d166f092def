import * as Dialog from '@radix-ui/react-dialog';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as melba from 'react-native-melba/dom';
import * as sonner from 'sonner';

const root = createRoot(document.getElementById('root'));
const h = React.createElement;
const render = (...elements) =>
  flushSync(() => root.render(h(React.StrictMode, null, ...elements)));
const mount = (props) => render(h(sonner.Toaster, props));
const log = [];

/** A callback that logs its name and the toast that it gets. */
const logs = (name) => (toast) => log.push(`${name} ${toast.id} ${toast.title}`);
const callbacks = { onDismiss: logs('dismiss'), onAutoClose: logs('auto') };

Object.assign(window, { ...sonner, React, Dialog, melba, h, render, mount, log, callbacks });
