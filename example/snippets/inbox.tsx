import {
  Inbox,
  InboxBadge,
} from 'react-native-melba/inbox';
import {
  createInbox,
  createNotifier,
  webNotifications,
} from 'react-native-melba/notify';

// A browser keeps it in localStorage. On a
// phone, pass { storage: AsyncStorage }.
const inbox = createInbox();

export const notify = createNotifier({
  inbox,
  system: webNotifications(),
});

export const Badge = () => (
  <InboxBadge inbox={inbox} />
);

export const Messages = () => (
  <Inbox inbox={inbox} />
);
