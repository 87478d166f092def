// What the cards of templates/tailwind/App.jsx look like on the phone of the tests.
import { expect } from '@playwright/test';
import { createPhone } from '../../tests/phone/native/phone.mjs';
import { descendantsOf } from '../../tests/phone/native/views/fabric.mjs';
import { textOf } from '../../tests/phone/native/views/text.mjs';
import { DEVICES } from '../../tests/phone/user/devices.mjs';

/** NativeWind 4 causes this as it loads. */
const TOOL_WARNING = /^ImageBackground is deprecated/;

function slotsOf(phone, testID) {
  const toast = descendantsOf(phone.fabric.roots.get(1)).find(
    ({ props }) => props.testID === testID,
  );
  const views = descendantsOf(toast);
  const text = (words) => views.find((view) => view.type === 'RCTText' && textOf(view) === words);
  const named = (label) => views.find(({ props }) => props.accessibilityLabel === label);
  return {
    toast,
    icon: toast.children[0].children[0].children[0],
    title: text('Title'),
    description: text('Description'),
    action: text('Action').parent,
    label: text('Action'),
    cancel: text('Cancel').parent,
    close: named('Close'),
    progress: named('Loading').children[0],
  };
}

/** Each slot's props, with its size, its place in its parent, and its colours as `#rrggbb`. */
function lookOf(phone, testID) {
  const hex = (color) => `#${(color >>> 0).toString(16).slice(2)}`;
  const read = ([name, value]) => [name, /color$/i.test(name) ? hex(value) : value];
  const slots = Object.entries(slotsOf(phone, testID)).map(([slot, { props, frame }]) => {
    const { testID: _, className: __, ...shown } = props;
    const box = Object.entries(frame).map(([name, value]) => [name, Math.round(value)]);
    return [slot, Object.fromEntries([...Object.entries(shown).map(read), ...box])];
  });
  return JSON.parse(JSON.stringify(Object.fromEntries(slots)));
}

export function expectClassesOnPhone({ bundle, platform, reactNative }) {
  const device = platform === 'ios' ? DEVICES.island : DEVICES.edgeToEdge;
  const phone = createPhone({
    bundle,
    platform,
    peers: 'present',
    versions: { reactNative },
    device,
  });
  phone.runApplication('App', 1);
  phone.wait(1000);
  expect(phone.faults.filter((fault) => !TOOL_WARNING.test(fault))).toEqual([]);

  const plain = lookOf(phone, 'plain');
  const classes = lookOf(phone, 'classes');
  expect(classes).toMatchObject({
    toast: { width: 300, backgroundColor: '#ff0000', borderColor: '#00ff00', borderRadius: 4 },
    icon: { width: 40, height: 40 },
    title: { color: '#0000ff', fontSize: 24, lineHeight: 32, textAlign: 'center' },
    description: { color: '#00ffff', textAlign: 'right' },
    action: { backgroundColor: '#ffff00', borderRadius: 2 },
    label: { color: '#ff00ff', fontSize: 16, x: 20 },
    cancel: { backgroundColor: '#00ff00' },
    close: { backgroundColor: '#0000ff' },
    progress: { backgroundColor: '#ff00ff' },
  });
  expect([classes.title.fontWeight, classes.label.fontWeight].map(Number)).toEqual([400, 700]);
  expect(classes.toast.boxShadow).not.toEqual(plain.toast.boxShadow);
  // The border and the padding.
  expect(slotsOf(phone, 'classes').toast.children[0].frame).toMatchObject({ x: 32, y: 32 });
  expect(classes.title.width).toBe(classes.description.width);

  expect(lookOf(phone, 'styles')).toMatchObject({
    toast: { backgroundColor: '#ffffff', borderRadius: 10, borderColor: '#00ff00' },
    title: { color: '#000000', fontSize: 24 },
    label: { color: '#000000' },
  });

  expect(lookOf(phone, 'important')).toMatchObject({
    toast: { backgroundColor: '#ff0000' },
    title: { color: '#0000ff' },
  });

  const unknown = lookOf(phone, 'unknown');
  expect(unknown).toEqual({ ...plain, toast: { ...plain.toast, y: unknown.toast.y } });

  phone.system.set('colorScheme', 'dark');
  phone.wait(1000);
  expect(lookOf(phone, 'classes').toast.backgroundColor).toBe('#000080');
}
