import type { CSSProperties, KeyboardEvent, ReactNode } from 'react';
import type { Card } from '../../react/card/useCard';
import { renderText } from '../../react/renderText';

interface CardTextProps {
  card: Card;
  slot(name: 'title' | 'description'): { style?: CSSProperties; className: string };
  isPressable: boolean;
}

/** The extra lines are hidden only visually, so a screen reader still gets the whole text. */
const clamp = (lines: number): CSSProperties => ({
  display: '-webkit-box',
  WebkitBoxOrient: 'vertical',
  WebkitLineClamp: lines,
  overflow: 'hidden',
});

export function CardText({ card, slot, isPressable }: CardTextProps): ReactNode {
  const { numberOfLines, balance } = card;
  const [title, description] = [slot('title'), slot('description')];
  const clampStyle = numberOfLines ? clamp(numberOfLines) : undefined;
  // Beside its count the title is inline, and is aligned by the block around it.
  const textAlign = card.count ? title.style?.textAlign : undefined;
  const mayBeAligned = title.style?.textAlign || title.className.includes(' ');
  const isCentred = [title, description].some(({ style }) => style?.textAlign === 'center');

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || !['Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    card.press('press');
  }

  return (
    <div
      className="melba-text"
      data-aligned={mayBeAligned ? '' : undefined}
      data-melba-control="text"
      data-clamped={clampStyle && ''}
      style={{
        textAlign,
        paddingInline: isCentred ? `${balance.start}px ${balance.end}px` : undefined,
      }}
      {...(isPressable && { role: 'button', tabIndex: 0, onKeyDown })}
    >
      <span {...title} id={card.titleId} style={{ ...clampStyle, ...title.style }}>
        {renderText(card.title)}
      </span>
      {card.count && (
        <span className="melba-count" aria-live="off">
          {card.count}
        </span>
      )}
      {card.description !== undefined && (
        <div
          {...description}
          style={{ ...clampStyle, textAlign: textAlign && 'start', ...description.style }}
        >
          {renderText(card.description)}
        </div>
      )}
    </div>
  );
}
