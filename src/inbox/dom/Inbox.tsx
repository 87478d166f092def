import { Fragment, type CSSProperties, type ReactNode } from 'react';
import { useScheme } from '../../toast/browser/useScheme';
import { Glyph } from '../../toast/dom/card/Glyph';
import { pressedWith } from '../../toast/dom/card/pressedWith';
import { variablesOf } from '../../toast/dom/styles/theme';
import { TOAST_CSS } from '../../toast/dom/styles/toastCss';
import { useStyles } from '../../toast/dom/styles/useStyles';
import { CLOSE, GLYPHS } from '../../toast/react/card/glyphs';
import { passFocusOn } from '../browser/passFocusOn';
import { useInboxView, type InboxViewProps, type ItemView } from '../react/useInboxView';
import { INBOX_CSS } from './inboxCss';

export interface InboxProps extends InboxViewProps {
  /** A class for the panel. @default none */
  className?: string;
  /** The panel's style; give it a `maxHeight` and the list scrolls. @default none */
  style?: CSSProperties;
}

const SHEETS = [TOAST_CSS, INBOX_CSS];

function Item({ view }: { view: ItemView }): ReactNode {
  const { item, body } = view;
  const strokes = GLYPHS[item.type];

  function remove(): void {
    passFocusOn();
    view.remove();
  }

  return (
    <li className="melba-inbox-item" data-type={item.type} data-unread={!item.read || undefined}>
      {strokes && (
        <div className="melba-icon" data-melba-accent={item.type}>
          <Glyph strokes={strokes} hasDisc />
        </div>
      )}
      <div className="melba-inbox-text">
        {body}
        <button className="melba-inbox-open" aria-label={view.spoken} {...pressedWith(view.press)}>
          {body == null && <span className="melba-inbox-title">{view.title} </span>}
          {body == null && item.description && (
            <span className="melba-inbox-description">{item.description} </span>
          )}
          <span className="melba-inbox-age">{view.age}</span>
        </button>
      </div>
      {!item.read && <span className="melba-inbox-dot" data-testid="melba-unread" />}
      <button
        className="melba-inbox-remove"
        data-slot="remove"
        aria-label={view.removeLabel}
        {...pressedWith(remove)}
      >
        <Glyph strokes={CLOSE} />
      </button>
    </li>
  );
}

/** The list of an inbox's messages. */
export function Inbox(props: InboxProps): ReactNode {
  const { items, unread, ready, settings, labels, drawItem, markAllRead } = useInboxView(props, [
    'className',
    'style',
  ]);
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
    >
      <div className="melba-inbox-header">
        <h2 className="melba-inbox-heading">{labels.title}</h2>
        {items.length > 0 && (
          <button
            className="melba-inbox-all"
            aria-disabled={unread === 0}
            {...pressedWith(markAllRead)}
          >
            {labels.markAllRead}
          </button>
        )}
      </div>
      {items.length > 0 ? (
        <ul className="melba-inbox-list">
          {items.map((item) => (
            <Fragment key={JSON.stringify(item.id)}>
              {drawItem(item, (view) => (
                <Item view={view} />
              ))}
            </Fragment>
          ))}
        </ul>
      ) : (
        <p className="melba-inbox-empty">{ready && labels.empty}</p>
      )}
    </section>
  );
}
