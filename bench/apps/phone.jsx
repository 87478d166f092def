// The app for the phone of tests/phone, which mounts one of these subjects.
import { AppRegistry, View } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { IslandToaster } from 'react-native-melba/island';
import Toast from 'react-native-toast-message';

const DESCRIPTION = 'Your changes are safe.';
const DURATION = 4000;

const showOurs = (title) => toast.success(title, { description: DESCRIPTION, duration: DURATION });

const SUBJECTS = {
  toaster: { Host: Toaster, show: showOurs },
  island: { Host: IslandToaster, show: showOurs },
  toastMessage: {
    Host: Toast,
    show: (title) => Toast.show({ text1: title, text2: DESCRIPTION, visibilityTime: DURATION }),
  },
};

/** Registers the app, and returns the function that shows a toast. */
globalThis.choose = (subject) => {
  const { Host, show } = SUBJECTS[subject];
  AppRegistry.registerComponent('App', () => () => (
    <View style={{ flex: 1 }}>
      <Host />
    </View>
  ));
  return show;
};
