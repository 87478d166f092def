import { toast, Toaster } from 'sonner-native';

export { GestureHandlerRootView as Root } from 'react-native-gesture-handler';

export const Toasts = () => <Toaster position="top-center" />;

export const show = (title, duration) => toast.success(title, { duration });
