import type { ReactNode } from 'react';
import { Glyph } from '../../toast/dom/card/Glyph';
import { buttonProps } from '../../toast/dom/card/buttonProps';
import { CLOSE, GLYPHS } from '../../toast/react/card/glyphs';
import { focusNextRow } from '../browser/panel';
import type { InboxItem } from '../core/types';
import { MESSAGE_GLYPH, useAvatar } from '../react/icons';
import { useBody } from '../react/useBody';
import { memoRow, type ItemView } from '../react/useInboxView';

function Icon({ item, size }: { item: InboxItem; size: number }): ReactNode {
  const { uri, onError } = useAvatar(item);
  const strokes = GLYPHS[item.type];
  return (
    <div
      className="melba-icon melba-inbox-icon"
      data-melba-accent={strokes && item.type}
      style={{ width: size, height: size }}
    >
      {uri ? (
        <img className="melba-image" loading="lazy" src={uri} alt="" onError={onError} />
      ) : (
        <Glyph strokes={strokes ?? MESSAGE_GLYPH} hasDisc={Boolean(strokes)} />
      )}
    </div>
  );
}

function Row({ view }: { view: ItemView }): ReactNode {
  const { item, actions, iconSize } = view;
  const { body, showsText } = useBody(view);

  return (
    <li className="melba-inbox-item" data-type={item.type} data-unread={!item.read || undefined}>
      {iconSize > 0 && <Icon item={item} size={iconSize} />}
      <div className="melba-inbox-text">
        {body}
        <button
          className="melba-inbox-open"
          aria-label={view.accessibleName}
          {...buttonProps((event) => actions.press(item, event))}
        >
          {showsText && <span className="melba-inbox-title">{view.title}</span>}{' '}
          {showsText && item.description && (
            <span className="melba-inbox-description">{item.description}</span>
          )}{' '}
          <span className="melba-inbox-age">{view.age}</span>
        </button>
      </div>
      {!item.read && <span className="melba-inbox-dot" data-testid="melba-unread" />}
      <button
        className="melba-inbox-remove"
        data-slot="remove"
        aria-label={view.removeLabel}
        {...buttonProps((event) => actions.remove(item, event, focusNextRow))}
      >
        <Glyph strokes={CLOSE} />
      </button>
    </li>
  );
}

export const InboxRow = /* @__PURE__ */ memoRow(Row);
