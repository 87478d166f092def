// Jest lays nothing out, so these read where a view is from the styles of it and its holders.
import { I18nManager, StyleSheet } from 'react-native';
import type { TestInstance } from 'test-renderer';

type Style = Record<string, never>;

export const styleOf = (view: TestInstance): Style =>
  (StyleSheet.flatten(view.props.style) ?? {}) as Style;

export function lineageOf(view: TestInstance): TestInstance[] {
  return view.parent ? [view, ...lineageOf(view.parent)] : [view];
}

/** The sum of the offsets and vertical translations that keep a view from an edge of the screen. */
export function distanceFrom(
  edge: 'top' | 'bottom' | 'left' | 'right',
  view: TestInstance,
): number {
  const inwards = { top: 1, bottom: -1, left: 0, right: 0 }[edge];
  return lineageOf(view)
    .map(styleOf)
    .reduce((distance, style) => {
      const { translateY = 0 } = Object.assign({}, ...(style.transform ?? []));
      return distance + (style[edge] ?? 0) + inwards * translateY;
    }, 0);
}

/** Whether the row that holds both views draws the first to the right of the second. */
export function isRightOf(first: TestInstance, second: TestInstance): boolean {
  const row = lineageOf(first).find((view) => lineageOf(second).includes(view))!;
  const { flexDirection } = styleOf(row);
  if (!/^row/.test(flexDirection)) throw new Error('The views are not in a row.');
  const direction = lineageOf(row)
    .map(styleOf)
    .find((style) => style.direction)?.direction;
  const isRtl = direction ? direction === 'rtl' : I18nManager.isRTL;
  const runsLeftwards = isRtl !== (flexDirection === 'row-reverse');
  const [earlier] = row.queryAll((view) => view === first || view === second);
  return (earlier === first) === runsLeftwards;
}
