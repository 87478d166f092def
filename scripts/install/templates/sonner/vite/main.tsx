import { ThemeProvider } from 'next-themes';
import { createRoot } from 'react-dom/client';
import 'sonner/dist/styles.css';
import '../app/globals.css';
import Page from '../app/page';
import { Toaster } from '../components/ui/sonner';

createRoot(document.getElementById('root')!).render(
  <ThemeProvider attribute="class">
    <Page />
    <Toaster />
  </ThemeProvider>,
);
