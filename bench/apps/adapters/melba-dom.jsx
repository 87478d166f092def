import { toast, Toaster } from 'react-native-melba/dom';

export const Toasts = () => <Toaster position="top" />;

export const show = (title, duration) => toast.success(title, { duration });
