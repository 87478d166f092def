// Lays the rendered tree out as React Native does, and tells the views what a phone would.
import { screen } from '@testing-library/react-native';
import { StyleSheet } from 'react-native';
import type { TestInstance } from 'test-renderer';
import type * as YogaModule from 'yoga-layout';
import { phone, run, wait } from './phone';

const yoga = (globalThis as unknown as { yoga: typeof YogaModule }).yoga;
const { default: Yoga, Direction, Edge, Gutter } = yoga;
const config = Yoga.Config.create();
config.setErrata(yoga.Errata.All);
config.setPointScaleFactor(3);

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
  width: number;
  height: number;
}

type Style = Record<string, never>;

/** Where each view is within its parent, before transforms. */
const frames = new WeakMap<TestInstance, Box>();
const reported = new WeakMap<TestInstance, string>();

export const styleOf = (view: TestInstance): Style =>
  (StyleSheet.flatten(view.props.style) ?? {}) as Style;

export const childrenOf = (view: TestInstance): TestInstance[] =>
  view.children.filter((child) => typeof child !== 'string');

const textOf = (node: TestInstance | string): string =>
  typeof node === 'string' ? node : node.children.map(textOf).join('');

/** Every letter is half as wide as the font is tall. A word that cannot fit breaks anywhere. */
function measureText(view: TestInstance, room: number) {
  const { fontSize = 14, lineHeight = fontSize * 1.2 } = styleOf(view) as Record<string, number>;
  const scale = phone.device.fontScale ?? 1;
  const letter = (fontSize * scale) / 2;
  const most = Math.max(Math.floor(Math.min(room / letter, 9999) + 0.05), 1);
  const line = new RegExp(`\\S.{0,${most - 1}}(?= |$)|\\S{${most}}`, 'g');
  const lines = textOf(view)
    .split('\n')
    .flatMap((paragraph) => paragraph.match(line) ?? ['']);
  const width = Math.max(...lines.map(({ length }) => length)) * letter;
  return { width, height: lines.length * lineHeight * scale, lines: lines.length };
}

const capital = (word: string) => word.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase());

const SIZES = /^((min|max)?(width|height)|flex(Grow|Shrink|Basis)?|aspectRatio)$/i;
const KEYWORDS: Record<string, [string, object]> = {
  position: ['setPositionType', yoga.PositionType],
  flexDirection: ['setFlexDirection', yoga.FlexDirection],
  flexWrap: ['setFlexWrap', yoga.Wrap],
  alignItems: ['setAlignItems', yoga.Align],
  alignSelf: ['setAlignSelf', yoga.Align],
  alignContent: ['setAlignContent', yoga.Align],
  justifyContent: ['setJustifyContent', yoga.Justify],
  overflow: ['setOverflow', yoga.Overflow],
  display: ['setDisplay', yoga.Display],
};

function edgeOf(side: string): YogaModule.Edge {
  // In an RTL app, React Native reads left and right as start and end.
  const swapped = phone.device.isRtl && { Left: 'Start', Right: 'End' }[side];
  return Edge[(swapped || side || 'All') as 'All'];
}

function applyStyle(node: YogaModule.Node, style: Style): void {
  const setters = node as unknown as Record<string, (value: unknown) => void>;
  for (const [name, value] of Object.entries(style)) {
    if (value === undefined) continue;
    const [, box, side = ''] = /^(margin|padding)(.*)$/.exec(name) ?? [];
    const [setter, keywords] = KEYWORDS[name] ?? [];
    if (box === 'margin') node.setMargin(edgeOf(side), value);
    else if (box) node.setPadding(edgeOf(side), value);
    else if (setter) setters[setter]!((keywords as Style)[capital(value)]);
    else if (SIZES.test(name)) setters[`set${capital(name)}`]!(value);
    else if (/^(top|bottom|left|right|start|end)$/.test(name)) {
      node.setPosition(edgeOf(capital(name)), value);
    } else if (/^border.*Width$/.test(name)) node.setBorder(edgeOf(name.slice(6, -5)), value);
    else if (/^(row|column)?gap$/i.test(name)) {
      node.setGap(Gutter[(capital(name.slice(0, -3)) || 'All') as 'All'], value);
    } else if (name === 'direction') node.setDirection(Direction[value === 'rtl' ? 'RTL' : 'LTR']);
  }
}

/** What the preset's mocks leave out. */
const BUILT_IN: Record<string, object> = {
  RCTScrollView: { flexGrow: 1, flexShrink: 1, overflow: 'scroll' },
  Modal: StyleSheet.absoluteFill,
};

function build(view: TestInstance): YogaModule.Node {
  const node = Yoga.Node.create(config);
  applyStyle(node, { ...BUILT_IN[view.type], ...styleOf(view) });
  if (view.type === 'Text') node.setMeasureFunc((room) => measureText(view, room || Infinity));
  else childrenOf(view).forEach((child, index) => node.insertChild(build(child), index));
  return node;
}

function record(view: TestInstance, node: YogaModule.Node): void {
  const { left, top, width, height } = node.getComputedLayout();
  frames.set(view, { left, top, width, height, right: left + width, bottom: top + height });
  if (view.type === 'Text') return;
  childrenOf(view).forEach((child, index) => record(child, node.getChild(index)));
}

function calculate(): void {
  const { width, height, root: app, isRtl } = phone.device;
  const root = build(screen.container);
  root.calculateLayout(width, app?.height ?? height, isRtl ? Direction.RTL : Direction.LTR);
  record(screen.container, root);
  root.freeRecursive();
}

/** Sends the layout and safe area events that are due, and returns whether there were any. */
async function report(): Promise<boolean> {
  const events = screen.container
    .queryAll((view) => frames.has(view))
    .flatMap((view) => {
      const { onLayout, onInsetsChange, experimental_onSafeAreaInsetsChange } = view.props;
      const { left: x, top: y, width, height } = frames.get(view)!;
      const layout = { x, y, width, height };
      const onInsets = onInsetsChange ?? experimental_onSafeAreaInsetsChange;
      const listener = onLayout ?? (phone.reportsInsets && onInsets);
      const { insets } = phone.device;
      const nativeEvent = onLayout ? { layout } : { insets, frame: layout };
      if (!listener || reported.get(view) === JSON.stringify(nativeEvent)) return [];
      reported.set(view, JSON.stringify(nativeEvent));
      return () => listener({ nativeEvent, currentTarget: view, target: view });
    });
  await run(() => events.forEach((send) => send()));
  return events.length > 0;
}

/** Lays out until nothing changes, with no time passing. */
export async function layOut(): Promise<void> {
  for (let pass = 0; pass < 8; pass++) {
    calculate();
    if (!(await report())) return;
  }
  throw new Error('The layout never settles.');
}

export const SETTLE_TIME = 500;

/** Lays out, and lets the animations end. */
export async function settle(): Promise<void> {
  await layOut();
  await wait(SETTLE_TIME);
  await layOut();
}

export function lineageOf(view: TestInstance): TestInstance[] {
  return view.parent ? [view, ...lineageOf(view.parent)] : [view];
}

/** Where a view is on the screen, with every translation and scale above it applied. */
export function boxOf(view: TestInstance): Box {
  let { width, height } = frames.get(view)!;
  let [left, top] = [0, 0];
  for (const holder of lineageOf(view)) {
    const frame = frames.get(holder)!;
    const transforms: object[] = styleOf(holder).transform ?? [];
    const { translateX = 0, translateY = 0, scale = 1 } = Object.assign({}, ...transforms);
    left = frame.left + translateX + left * scale + (frame.width * (1 - scale)) / 2;
    top = frame.top + translateY + top * scale + (frame.height * (1 - scale)) / 2;
    width *= scale;
    height *= scale;
  }
  top += phone.device.root?.y ?? 0;
  return { left, top, width, height, right: left + width, bottom: top + height };
}

export const opacityOf = (view: TestInstance): number =>
  lineageOf(view).reduce((opacity, holder) => opacity * (styleOf(holder).opacity ?? 1), 1);

export const isTextCut = (text: TestInstance): boolean =>
  measureText(text, frames.get(text)!.width).height > frames.get(text)!.height + 0.5;

export function countLines(text: string): number {
  const view = screen.getByText(text);
  return measureText(view, frames.get(view)!.width).lines;
}

/** The card that shows this text. */
export function cardOf(text: string): TestInstance {
  return lineageOf(screen.getByText(text)).find(({ props }) => props.testID === 'melba-toast')!;
}

export const cardBox = (text: string): Box => boxOf(cardOf(text));
export const textBox = (text: string): Box => boxOf(screen.getByText(text));
