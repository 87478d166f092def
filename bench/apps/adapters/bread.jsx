import { BreadLoaf, toast } from 'react-native-bread';

export { GestureHandlerRootView as Root } from 'react-native-gesture-handler';

export const Toasts = () => <BreadLoaf config={{ position: 'top' }} />;

export const show = (title, duration) => toast.success(title, { duration });
