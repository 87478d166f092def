import type { CSSProperties, ReactNode } from 'react';
import { useScheme } from '../../toast/browser/useScheme';
import { buttonProps } from '../../toast/dom/card/buttonProps';
import { variablesOf } from '../../toast/dom/styles/theme';
import { TOAST_CSS } from '../../toast/dom/styles/toastCss';
import { useStyles } from '../../toast/dom/styles/useStyles';
import type { InboxViewProps } from '../react/props';
import { keyOf, useInboxView } from '../react/useInboxView';
import { INBOX_CSS } from './inboxCss';
import { InboxRow } from './InboxRow';
import { Spinner, Status } from './Status';

export interface InboxProps extends InboxViewProps {
  /** A class for the panel. @default none */
  className?: string;
  /** The panel's style; give it a `maxHeight` and the list scrolls. @default none */
  style?: CSSProperties;
}

const SHEETS = [TOAST_CSS, INBOX_CSS];

/**
 * The list of an inbox's messages.
 *
 * @example
 * <Inbox inbox={inbox} onItemPress={(item) => open(item.data)} style={{ maxHeight: 480 }} />
 */
export function Inbox(props: InboxProps): ReactNode {
  const view = useInboxView(props, ['className', 'style']);
  const { items, settings, labels, emptyText, markAllRead } = view;
  const scheme = useScheme(settings.theme);
  const styled = useStyles(SHEETS, settings);

  return (
    <section
      ref={styled}
      className={`melba-inbox ${props.className ?? ''}`}
      style={{ ...variablesOf(settings, scheme), ...props.style }}
      aria-label={labels.title}
      tabIndex={-1}
      data-melba-inbox=""
      data-theme={settings.theme}
      data-melba-scheme={scheme}
      data-testid={props.testID ?? 'melba-inbox'}
      onPointerDown={view.actions.onPointerDown}
    >
      {view.hasHeader && (
        <div className="melba-inbox-header">
          <h2 className="melba-inbox-heading">{labels.title}</h2>
          {markAllRead && (
            <button
              className="melba-inbox-all"
              aria-disabled={view.unread === 0}
              {...buttonProps(markAllRead)}
            >
              {labels.markAllRead}
            </button>
          )}
        </div>
      )}
      {items.length > 0 && (
        <ul className="melba-inbox-list">
          {items.map((item) => (
            <InboxRow key={keyOf(item)} view={view.viewOf(item)} />
          ))}
          {view.hasSpinnerAtEnd && (
            <li>
              <Spinner label={labels.loading} />
            </li>
          )}
        </ul>
      )}
      {emptyText !== undefined && <p className="melba-inbox-empty">{emptyText}</p>}
      {view.hasRemote && <Status view={view} />}
    </section>
  );
}
