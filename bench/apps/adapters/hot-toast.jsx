import { toast, Toaster } from 'react-hot-toast';

export const Toasts = () => <Toaster position="top-center" />;

export const show = (title, duration) => toast.success(title, { duration });
