import { useEffect, useRef, useState, type ReactNode } from 'react';
import { toast, useToastInsets } from 'react-native-melba/dom';
import { CODE_COLORS } from '../src/code/colors';
import { toasterCode } from '../src/code/toasterCode';
import { tokenize } from '../src/code/tokenize';
import type { Playground } from './usePlayground';

async function copy(text: string) {
  try {
    await navigator.clipboard.writeText(text);
    toast.success('Copied', { variant: 'pill', duration: 'short' });
  } catch {
    toast.error('Could not copy', 'Select the text and copy it yourself');
  }
}

/** While the stylesheet docks the panel, keeps toasts and the control just pressed above it. */
function useDock() {
  const panel = useRef<HTMLElement>(null);
  const [bottom, setBottom] = useState(0);
  useToastInsets({ bottom });

  useEffect(() => {
    const element = panel.current!;
    const dockHeight = () =>
      getComputedStyle(element).position === 'fixed' ? element.offsetHeight : 0;
    const observer = new ResizeObserver(() => setBottom(dockHeight()));

    function revealPressed({ target }: Event) {
      const control = (target as Element).closest('main :is(button, input)');
      if (!control || control.closest('.code, dialog, [popover]')) return;
      // The dock opens in the render that this click causes. The page's `scroll-padding-bottom`
      // then says how far up the control has to go.
      requestAnimationFrame(() => {
        if (dockHeight() > 0) control.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
      });
    }

    observer.observe(element);
    document.addEventListener('click', revealPressed);
    return () => {
      observer.disconnect();
      document.removeEventListener('click', revealPressed);
    };
  }, []);
  return panel;
}

interface SnippetProps {
  title: string;
  code: string;
  testID: string;
  isLatest?: boolean;
  /** A button beside Copy. */
  action?: ReactNode;
}

export function Snippet({ title, code, testID, isLatest, action }: SnippetProps) {
  return (
    <div className={isLatest ? 'snippet latest' : 'snippet'}>
      <div>
        <span>{title}</span>
        <button aria-label="Copy the code" onClick={() => copy(code)}>
          Copy
        </button>
        {action}
      </div>
      <pre key={code} data-testid={testID} tabIndex={0}>
        {tokenize(code).map((token, index) => (
          <span key={index} style={{ color: CODE_COLORS[token.kind] }}>
            {token.text}
          </span>
        ))}
      </pre>
    </div>
  );
}

/** The code: beside the demos on a wide screen, and the latest snippet under them on a narrow one. */
export function CodePanel({ code, changed, topic }: Playground) {
  const panel = useDock();
  const [isOpen, setIsOpen] = useState(true);
  const toaster = toasterCode({ from: 'react-native-melba/dom', props: changed });
  const toggle = (
    <button
      className="collapse"
      aria-label={isOpen ? 'Hide the code' : 'Show the code'}
      aria-expanded={isOpen}
      onClick={() => setIsOpen(!isOpen)}
    >
      {isOpen ? 'Hide' : 'Show'}
    </button>
  );

  return (
    <section ref={panel} className="code panel" aria-label="Code" data-collapsed={!isOpen}>
      <Snippet
        title="Last toast"
        code={code}
        testID="toast-code"
        isLatest={topic === 'toast'}
        action={toggle}
      />
      <Snippet
        title="Your Toaster"
        code={toaster}
        testID="toaster-code"
        isLatest={topic === 'toaster'}
        action={toggle}
      />
    </section>
  );
}
