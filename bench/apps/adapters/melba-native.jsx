import { toast, Toaster } from 'react-native-melba';

export { View as Root } from 'react-native';

export const Toasts = () => <Toaster position="top" />;

export const show = (title, duration) => toast.success(title, { duration });
