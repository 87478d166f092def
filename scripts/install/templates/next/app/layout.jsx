import { Toaster } from 'react-native-melba/dom';
import 'react-native-melba/dom/styles.css';

// A server component, which only works if the entry says 'use client'.
export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        {children}
        <Toaster injectStyles={false} />
      </body>
    </html>
  );
}
