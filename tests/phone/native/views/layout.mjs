// Gives each view its `frame` within its parent, with Yoga set up as YogaLayoutableShadowNode does.
import * as yoga from 'yoga-layout';
import { isField, measureField, measureText } from './text.mjs';

const { default: Yoga, Direction, Edge, Gutter } = yoga;
const config = Yoga.Config.create();
config.setErrata(yoga.Errata.All);
config.setPointScaleFactor(3);

const capital = (word) => word.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase());

const SIZES = /^((min|max)?(width|height)|flex(Grow|Shrink|Basis)?|aspectRatio)$/i;
const KEYWORDS = {
  position: ['setPositionType', yoga.PositionType],
  flexDirection: ['setFlexDirection', yoga.FlexDirection],
  flexWrap: ['setFlexWrap', yoga.Wrap],
  alignItems: ['setAlignItems', yoga.Align],
  alignSelf: ['setAlignSelf', yoga.Align],
  alignContent: ['setAlignContent', yoga.Align],
  justifyContent: ['setJustifyContent', yoga.Justify],
  overflow: ['setOverflow', yoga.Overflow],
  display: ['setDisplay', yoga.Display],
  direction: [
    'setDirection',
    { Ltr: Direction.LTR, Rtl: Direction.RTL, Inherit: Direction.Inherit },
  ],
};

function edgeOf(side, isRtl) {
  // In an RTL app, React Native reads left and right as start and end.
  const swapped = isRtl && { Left: 'Start', Right: 'End' }[side];
  return Edge[swapped || side || 'All'];
}

function applyStyle(node, style, isRtl) {
  for (const [name, value] of Object.entries(style)) {
    const [, box, side = ''] = /^(margin|padding)(.*)$/.exec(name) ?? [];
    const [setter, keywords] = KEYWORDS[name] ?? [];
    if (box === 'margin') node.setMargin(edgeOf(side, isRtl), value);
    else if (box) node.setPadding(edgeOf(side, isRtl), value);
    else if (setter) node[setter](keywords[capital(value)]);
    else if (SIZES.test(name)) node[`set${capital(name)}`](value);
    else if (/^(top|bottom|left|right|start|end)$/.test(name)) {
      node.setPosition(edgeOf(capital(name), isRtl), value);
    } else if (/^border.*Width$/.test(name))
      node.setBorder(edgeOf(name.slice(6, -5), isRtl), value);
    else if (/^(row|column)?gap$/i.test(name)) {
      node.setGap(Gutter[capital(name.slice(0, -3)) || 'All'], value);
    }
  }
}

const isLeaf = (view) => view.type === 'RCTText' || isField(view);

/** Android's theme pads a text field that has no padding of its own. The amount is made up. */
const themeOf = ({ type, props }) =>
  type === 'AndroidTextInput' && props.padding === undefined ? { paddingVertical: 10 } : {};

function build(view, phone) {
  const node = Yoga.Node.create(config);
  const { isRtl, fontScale } = phone.device;
  applyStyle(node, { ...themeOf(view), ...view.props, ...phone.windows.sizeOf(view) }, isRtl);
  const measure = isField(view) ? measureField : measureText;
  if (isLeaf(view)) node.setMeasureFunc((room) => measure(view, room || Infinity, fontScale));
  else view.children.forEach((child, index) => node.insertChild(build(child, phone), index));
  return node;
}

function record(view, node) {
  const { left: x, top: y, width, height } = node.getComputedLayout();
  view.frame = { x, y, width: width || 0, height: height || 0 };
  if (isLeaf(view)) return;
  view.children.forEach((child, index) => record(child, node.getChild(index)));
}

export function layOut(root, phone) {
  const node = build(root, phone);
  node.calculateLayout(undefined, undefined, phone.device.isRtl ? Direction.RTL : Direction.LTR);
  record(root, node);
  node.freeRecursive();
}
