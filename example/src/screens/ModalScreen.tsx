import { useState } from 'react';
import { toast } from 'react-native-melba';
import { Button } from '../ui/Button';
import { Label } from '../ui/Label';
import { Sheet } from './Sheet';

export function ModalScreen({ depth = 1, onClose }: { depth?: number; onClose: () => void }) {
  const [hasChild, setHasChild] = useState(false);

  function showToast() {
    toast.success(`Hello from modal ${depth}`, {
      description: 'Close the modal, and the timer carries on',
      progress: 'timer',
      action: { label: 'Wave', onPress: () => toast('Waved', { icon: '👋' }) },
    });
  }

  return (
    <Sheet title={`Modal ${depth}`} onClose={onClose}>
      <Label muted>However many modals are open, there is one copy of a toast, on top.</Label>
      <Button look="primary" label="Show a toast" onPress={showToast} />
      <Button label="Open another modal" onPress={() => setHasChild(true)} />
      {hasChild && <ModalScreen depth={depth + 1} onClose={() => setHasChild(false)} />}
    </Sheet>
  );
}
