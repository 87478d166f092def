import { Handle } from './Handle';

// Each page has a Toaster and styles of its own, so the check loads each one afresh.
export default function Layout({ children }) {
  return (
    // next-themes sets a class here before hydration.
    <html lang="en" suppressHydrationWarning>
      <body>
        {children}
        <Handle />
      </body>
    </html>
  );
}
