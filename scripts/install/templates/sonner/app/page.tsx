'use client';

import * as Dialog from '@radix-ui/react-dialog';
import { toast } from 'sonner';

function remove() {
  toast.success('Deleted', {
    description: 'One note',
    duration: Infinity,
    action: { label: 'Undo', onClick: () => toast('Restored') },
  });
}

export default function Page() {
  return (
    <Dialog.Root defaultOpen>
      <Dialog.Portal>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Note</Dialog.Title>
          <button onClick={remove}>Delete</button>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
