// The entry of the bundle. It hands its modules to the tests, and loads none before one asks.
import { createElement, useSyncExternalStore } from 'react';
import { AppRegistry, LogBox, View } from 'react-native';
import icon from './icon.png';
import { modules } from './modules';

// The native side sees every log, and LogBox's banners would lie over the toasts.
LogBox.uninstall();

const listeners = new Set();
let shown = null;

function subscribe(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function App() {
  const element = useSyncExternalStore(subscribe, () => shown);
  return createElement(View, { testID: 'app', style: { flex: 1 } }, element);
}

AppRegistry.registerComponent('App', () => App);

globalThis.app = {
  require: (name) => (name === './icon.png' ? icon : modules[name]()),
  show(element) {
    shown = element;
    listeners.forEach((listener) => listener());
  },
};
