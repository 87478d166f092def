import { Toaster } from 'react-native-melba/dom';
import 'react-native-melba/dom/styles.css';

// A server component, which only works if the entry says 'use client'.
export default function Layout({ children }) {
  return (
    <>
      {children}
      <Toaster injectStyles={false} />
    </>
  );
}
