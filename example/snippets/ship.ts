import { notify } from './inbox';

// Shows a toast, and keeps it in the inbox.
export default function ship() {
  notify({
    type: 'success',
    title: 'Your order has shipped',
    description: 'It arrives on Friday',
  });
}
