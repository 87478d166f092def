import { ToastCard, Toaster, ToastPortal } from 'react-native-melba';
import { CountdownButton } from 'react-native-melba/countdown';
import { Inbox, InboxBadge } from 'react-native-melba/inbox';
import { createInbox } from 'react-native-melba/notify';
import { expect, test } from 'vitest';
import { render, takeLogs } from '#phone';

const inbox = () => createInbox({ storage: { getItem: () => null, setItem() {} } });

test.each([
  ['position', 'toast, active', () => <ToastPortal position="top" />],
  ['toast', 'createToast()', () => <Toaster toast="sheet" />],
  ['style', 'styles: { toast }', () => <ToastCard title="Saved" style={{ margin: 8 }} />],
  ['theme', "'dark'", () => <ToastCard title="Saved" theme="night" />],
  ['onPress', 'onItemPress', () => <Inbox inbox={inbox()} onPress={() => {}} />],
  ['max', 'a number', () => <InboxBadge inbox={inbox()} max="9" />],
  ['label', 'labels', () => <CountdownButton onPress={() => {}} label="Send" />],
])('a wrong prop "%s" gets one warning, which advises %s', (name, advice, draw) => {
  render(draw());
  render(draw());
  const logs = takeLogs();
  expect(logs).toEqual([expect.stringContaining(`"${name}"`)]);
  // The console of React Native 0.76 escapes single quotes.
  expect(logs[0].replaceAll("\\'", "'")).toContain(advice);
});
