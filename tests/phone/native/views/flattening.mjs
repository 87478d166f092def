// ViewShadowNode.cpp: a View that only lays out its children gets no native view.

const TEXT_SPANS = ['RCTRawText', 'RCTVirtualText'];

const ANY_VALUE =
  /^(on[A-Z]|experimental_on|nativeID|testID|accessible$|accessibility(ElementsHidden|ViewIsModal|LiveRegion)|importantFor|background|boxShadow|shadowColor|border\w*Width|outlineWidth|filter|elevation)/;

const isIdentity = (step) =>
  Object.entries(step).every(([name, by]) => parseFloat(by) === (/scale/.test(name) ? 1 : 0));

export function formsView({ type, props }) {
  if (type !== 'RCTView') return !TEXT_SPANS.includes(type);
  const {
    collapsable,
    pointerEvents,
    opacity = 1,
    transform = [],
    zIndex,
    overflow = 'visible',
  } = props;
  return (
    collapsable === false ||
    ['none', 'box-only'].includes(pointerEvents) ||
    opacity !== 1 ||
    !transform.every(isIdentity) ||
    zIndex !== undefined ||
    overflow !== 'visible' ||
    Object.entries(props).some(([name, value]) => value && ANY_VALUE.test(name))
  );
}
