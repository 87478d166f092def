import { useEffect, useRef, useState } from 'react';
import { toast, useToastInsets } from 'react-native-melba/dom';
import { CODE_COLORS } from '../src/code/colors';
import { tokenize } from '../src/code/tokenize';
import { toasterCode } from './settings';
import type { Playground } from './usePlayground';

async function copy(text: string) {
  try {
    await navigator.clipboard.writeText(text);
    toast.success('Copied', { variant: 'pill', duration: 'short' });
  } catch {
    toast.error('Could not copy', 'Select the text and copy it yourself');
  }
}

/** Keeps toasts above the panel while the stylesheet docks it to the bottom of the window. */
function useDockInset() {
  const panel = useRef<HTMLElement>(null);
  const [bottom, setBottom] = useState(0);
  useToastInsets({ bottom });

  useEffect(() => {
    const element = panel.current!;
    const observer = new ResizeObserver(() =>
      setBottom(getComputedStyle(element).position === 'fixed' ? element.offsetHeight : 0),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return panel;
}

/** The code: beside the demos on a wide screen, and the latest snippet under them on a narrow one. */
export function CodePanel({ code, settings, topic }: Playground) {
  const panel = useDockInset();
  const snippets = [
    { name: 'toast', title: 'Last toast', text: code },
    { name: 'toaster', title: 'Your Toaster', text: toasterCode(settings) },
  ];

  return (
    <section ref={panel} className="code" aria-label="Code">
      {snippets.map(({ name, title, text }) => (
        <div key={name} className={name === topic ? 'snippet latest' : 'snippet'}>
          <div>
            {title}
            <button
              aria-label={`Copy the code of ${title.toLowerCase()}`}
              onClick={() => copy(text)}
            >
              Copy
            </button>
          </div>
          <pre data-testid={`${name}-code`} tabIndex={0}>
            {tokenize(text).map((token, index) => (
              <span key={index} style={{ color: CODE_COLORS[token.kind] }}>
                {token.text}
              </span>
            ))}
          </pre>
        </div>
      ))}
    </section>
  );
}
