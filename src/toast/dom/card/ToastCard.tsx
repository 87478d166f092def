import type { CSSProperties, ReactNode } from 'react';
import { useFill } from '../../browser/motion';
import { isPlainClick } from '../../browser/row/eventOwner';
import { useLongPress } from '../../browser/row/useLongPress';
import { useScheme } from '../../browser/useScheme';
import { toNode } from '../../core/input/text';
import type { ToastSlot, ToastState } from '../../core/types';
import { CardBoundary } from '../../react/row/RowContent';
import { CLOSE } from '../../react/card/glyphs';
import { accentTokenOf, takesTint } from '../../react/card/palette';
import { ariaOfBar, useBar, type BarProps } from '../../react/card/useBar';
import { useCard, type ToastCardProps } from '../../react/card/useCard';
import { hasIcon } from '../../react/card/useIcon';
import { FoldContext } from '../../react/row/RowContext';
import { variablesOf } from '../styles/theme';
import { TOAST_CSS } from '../styles/toastCss';
import { useStyles } from '../styles/useStyles';
import { CardText } from './CardText';
import { Glyph } from './Glyph';
import { Icon } from './Icon';
import { buttonProps } from './buttonProps';

const SHEETS = [TOAST_CSS];

export const renderCard = (toast: ToastState): ReactNode => (
  <ToastCard {...(toast as ToastState<CSSProperties>)} />
);

/**
 * The card alone, for use inline or inside `renderToast`.
 *
 * @example
 * <ToastCard type="warning" title="Your trial ends tomorrow" />
 */
export function ToastCard(props: ToastCardProps<CSSProperties>): ReactNode {
  return (
    <CardBoundary rowId={props.rowId}>
      <StyledCard {...props} />
    </CardBoundary>
  );
}

function StyledCard(props: ToastCardProps<CSSProperties>): ReactNode {
  const card = useCard(props as ToastCardProps);
  const { settings, type, accent } = card;
  const { icon, progress, onPress, onLongPress, classNames, styles } = props;
  const { position, isExiting } = props as Partial<ToastState>;
  const longPress = () => card.press('longPress');
  const longPressProps = useLongPress(onLongPress && card.isPressable ? longPress : undefined);
  const scheme = useScheme(card.theme);
  const stylesRef = useStyles(SHEETS, settings);

  const slot = (name: ToastSlot) => ({
    className: `melba-${name} ${classNames?.[name] ?? ''}`.trim(),
    style: styles?.[name],
    'data-slot': name,
  });

  const button = (name: 'action' | 'cancel') =>
    props[name] && (
      <button
        {...slot(name)}
        aria-label={props[name].accessibilityLabel}
        data-testid={props[name].testID}
        {...buttonProps((event) => card.press(name, event))}
      >
        {toNode(props[name].label)}
      </button>
    );

  const inside = (
    <>
      <div className="melba-line">
        {hasIcon(type, icon) && (
          <Icon key={type} {...{ type, icon }} color="var(--melba-accent)" slot={slot('icon')} />
        )}
        <div className="melba-body">
          <CardText card={card} slot={slot} isPressable={Boolean(onPress)} />
          {(props.action || props.cancel) && (
            <div className="melba-buttons">
              {button('cancel')}
              {button('action')}
            </div>
          )}
        </div>
        {card.hasCloseButton && (
          <button
            {...slot('close')}
            aria-label={settings.labels.close}
            {...buttonProps(card.close)}
          >
            <Glyph strokes={CLOSE} />
          </button>
        )}
      </div>
      {/* A keyboard or a screen reader cannot long-press, so this button does the same. */}
      {onLongPress && (
        <button className="melba-more" aria-live="off" {...buttonProps(longPress)}>
          {settings.labels.longPress}
        </button>
      )}
      {progress !== undefined && (
        <Bar
          progress={progress}
          store={card.store}
          rowId={card.rowId}
          label={settings.labels.loading}
          slot={slot('progress')}
        />
      )}
    </>
  );

  const renderSurface = (isFolded: boolean) => (
    <div
      // A card in a row gets its stylesheet from `TopLayer`. An inline card attaches its own.
      ref={card.isInRow ? undefined : stylesRef}
      {...slot('toast')}
      {...longPressProps}
      style={
        { ...variablesOf(settings, scheme), '--melba-accent': accent, ...styles?.toast } as object
      }
      onPointerDownCapture={card.onPressStart}
      data-testid={card.testID}
      data-type={type}
      data-state={isFolded ? 'folded' : isExiting ? 'closing' : 'open'}
      data-position={position}
      data-variant={props.variant ?? 'card'}
      data-theme={card.theme}
      data-melba-scheme={scheme}
      data-melba-accent={accentTokenOf(type)}
      data-tinted={(settings.tinted && takesTint(type, accent)) || undefined}
      data-pressable={onPress && ''}
      onClick={(event) => card.isPressable && isPlainClick(event) && card.press('press', event)}
    >
      {inside}
    </div>
  );

  // Only the consumer renders when the row folds, so the rest of the card is not rendered again.
  return <FoldContext.Consumer>{renderSurface}</FoldContext.Consumer>;
}

function Bar({ slot, label, ...bar }: BarProps & { slot: object; label: string }): ReactNode {
  const [ref, fill] = useFill();
  useBar(bar, fill);
  return (
    <div className="melba-bar" {...ariaOfBar(bar.progress, label)}>
      <div ref={ref} {...slot} />
    </div>
  );
}
