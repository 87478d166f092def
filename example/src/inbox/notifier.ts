import { Platform } from 'react-native';
import { createInbox, createNotifier, webNotifications } from 'react-native-melba/notify';

// The playground installs no native storage, so on a phone its inbox lives in memory.
const memory = new Map<string, string>();
const inMemory = { getItem: memory.get.bind(memory), setItem: memory.set.bind(memory) };

export const inbox = createInbox({ storage: Platform.OS === 'web' ? undefined : inMemory });
export const notify = createNotifier({ inbox, system: webNotifications() });
