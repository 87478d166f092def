// What bread and sonner-native require, and many apps have anyway.
import 'react-native-gesture-handler';
import 'react-native-reanimated';
import 'react-native-svg';
