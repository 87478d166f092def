import { createRoot } from 'react-dom/client';
import { App } from './LazyApp';

createRoot(document.getElementById('root')!).render(<App />);
