import type { CSSProperties, KeyboardEvent, ReactNode } from 'react';
import { toNode } from '../../core/input/text';
import type { ToastSlot, ToastState } from '../../core/types';
import { CLOSE } from '../../react/card/glyphs';
import { accentTokenOf, takesTint } from '../../react/card/palette';
import { useCard, type ToastCardProps } from '../../react/card/useCard';
import { hasIcon } from '../../react/card/useIcon';
import { isPlainClick } from '../row/isPlainClick';
import { variablesOf } from '../styles/theme';
import { TOAST_CSS } from '../styles/toastCss';
import { useStyles } from '../styles/useStyles';
import { Bar } from './Bar';
import { Glyph } from './Glyph';
import { Icon } from './Icon';

export const drawCard = (toast: ToastState): ReactNode => (
  <ToastCard {...(toast as ToastState<CSSProperties>)} />
);

/** The card alone, for use inline or inside `renderToast`. */
export function ToastCard(props: ToastCardProps<CSSProperties>): ReactNode {
  const card = useCard(props as ToastCardProps);
  const { settings, type } = card;
  const { icon, accent, progress, onPress, classNames, styles } = props;
  const { position, isExiting } = props as Partial<ToastState>;
  useStyles(TOAST_CSS, settings);

  const slot = (name: ToastSlot) => ({
    className: `melba-${name} ${classNames?.[name] ?? ''}`.trim(),
    style: styles?.[name],
    'data-slot': name,
  });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || !['Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    card.press('press');
  }

  const button = (name: 'action' | 'cancel') =>
    props[name] && (
      <button
        type="button"
        {...slot(name)}
        aria-label={props[name].accessibilityLabel}
        onClick={() => card.press(name)}
      >
        {toNode(props[name].label)}
      </button>
    );

  return (
    <div
      {...slot('toast')}
      style={{ ...variablesOf(settings), '--melba-accent': accent, ...styles?.toast } as object}
      data-testid={card.testID}
      data-type={type}
      data-state={card.isFolded ? 'folded' : isExiting ? 'closing' : 'open'}
      data-position={position}
      data-variant={props.variant ?? 'card'}
      data-theme={card.theme}
      data-melba-accent={accentTokenOf(type)}
      data-tinted={(settings.tinted && takesTint(type, accent)) || undefined}
      data-pressable={onPress && ''}
      onClick={(event) => !card.isInRow && isPlainClick(event) && card.press('press')}
    >
      <div className="melba-line">
        {hasIcon(type, icon) && (
          <Icon
            key={type}
            {...{ type, icon }}
            color="var(--melba-accent)"
            pops={card.isInRow}
            slot={slot('icon')}
          />
        )}
        <div className="melba-body">
          <div className="melba-text" {...(onPress && { role: 'button', tabIndex: 0, onKeyDown })}>
            <span {...slot('title')}>{card.title}</span>
            {card.count && (
              <span className="melba-count" aria-live="off">
                {card.count}
              </span>
            )}
            {card.description !== undefined && (
              <div {...slot('description')}>{card.description}</div>
            )}
          </div>
          {(props.action || props.cancel) && (
            <div className="melba-buttons">
              {button('cancel')}
              {button('action')}
            </div>
          )}
        </div>
        {card.hasCloseButton && (
          <button
            type="button"
            {...slot('close')}
            aria-label={settings.labels.close}
            onClick={card.close}
          >
            <Glyph strokes={CLOSE} />
          </button>
        )}
      </div>
      {progress !== undefined && (
        <Bar
          progress={progress}
          rowId={card.rowId}
          label={settings.labels.loading}
          slot={slot('progress')}
        />
      )}
    </div>
  );
}
