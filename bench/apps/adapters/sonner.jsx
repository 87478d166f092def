import { toast, Toaster } from 'sonner';

export const Toasts = () => <Toaster position="top-center" />;

export const show = (title, duration) => toast.success(title, { duration });
