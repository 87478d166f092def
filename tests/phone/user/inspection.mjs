// The inspection that follows every test.
import { setImmediate } from 'node:timers/promises';
import { descendantsOf } from '../native/views/fabric.mjs';
import { viewWithId } from './screen.mjs';
import { phone, putPhoneAway } from './session.mjs';

/** Long enough for a row to leave, and for React Native's own timers to end. */
const WIND_DOWN = 2000;

const rejections = [];
process.on('unhandledRejection', (reason) => rejections.push(`Unhandled rejection: ${reason}`));

/** The view that holds a host's toasts is the only one that is this far in front. */
const isToastFrame = ({ props }) => props.zIndex === 9999;

const isIdleOverlay = (view) =>
  [view, ...descendantsOf(view), view.parent].some(({ type }) => type === 'RNSFullWindowOverlay');

const count = (amount, what) => (amount > 0 ? [`${amount} ${what} left over`] : []);

/**
 * For an app whose other packages have native animated values that no view reads. React Native
 * drops a value only when its last reader goes, and so never drops those.
 */
export function allowUnreadAnimatedValues() {
  phone().allowsUnreadValues = true;
}

const isUnreadValue = ({ config, hasHadChild }) => config.type === 'value' && !hasHadChild;

function leftovers({ animated, clock, gestures, allowsUnreadValues }) {
  const nodes = [...animated.nodes.values()].filter(
    (node) => !(allowsUnreadValues && isUnreadValue(node)),
  );
  return [
    ...count(nodes.length, 'animated node(s)'),
    ...count(animated.running().length, 'animation(s)'),
    ...count(animated.eventTies().length, 'animated event(s)'),
    ...count(gestures.handlers.size, 'gesture handler(s)'),
    ...count(clock.jsTimers().length, 'timer(s)'),
  ];
}

/** What is left in an app that holds only a Toaster, once that shows nothing. */
export function idleLeftovers() {
  const views = descendantsOf(viewWithId('app')).filter((view) => !isIdleOverlay(view));
  return [...count(views.length, 'view(s)'), ...leftovers(phone())];
}

async function inspect(last) {
  const { app } = last.runtime.global;
  const { toast } = app.require('react-native-melba');
  // By id, since `dismissAll` leaves pinned toasts.
  for (const { id } of toast.getAll()) toast.dismiss(id);
  last.wait(WIND_DOWN);
  const frames = [...last.fabric.mounted.values()].filter(isToastFrame);
  last.runtime.call(app.show, null);
  last.wait(WIND_DOWN);
  // Node reports a rejection once its own queue has run.
  await setImmediate();
  return [
    ...last.faults,
    ...rejections.splice(0),
    ...count(frames.length, 'host(s) with toasts'),
    ...leftovers(last),
  ];
}

/** Closes the toasts and then the app, and lists all that went wrong or was left behind. */
export const findProblems = async () => (await putPhoneAway(inspect)) ?? [];
