import { Toaster } from 'react-native-melba/dom';
import { CodePanel } from './CodePanel';
import { Header } from './Header';
import { Hero } from './Hero';
import { Sections } from './Sections';
import { Slice } from './Slice';
import { usePlayground } from './usePlayground';

export function Page() {
  const playground = usePlayground();
  return (
    <div className="page">
      <Header {...playground} />
      <main>
        <Hero {...playground} />
        <div className="columns">
          <Sections {...playground} />
          <CodePanel {...playground} />
        </div>
      </main>
      <footer className="footer">
        <Slice />
        Named for the thin, crisp toast, and coloured after the peach dessert. MIT licence.
      </footer>
      <Toaster {...playground.changed} />
    </div>
  );
}
