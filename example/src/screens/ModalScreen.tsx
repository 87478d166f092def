import { useState } from 'react';
import greet, * as snippet from '../../snippets/native/greet';
import { Button } from '../ui/Button';
import { Label } from '../ui/Label';
import { Sheet } from './Sheet';

export function ModalScreen({ depth = 1, onClose }: { depth?: number; onClose: () => void }) {
  const [hasChild, setHasChild] = useState(false);

  return (
    <Sheet snippet={snippet} title={`Modal ${depth}`} onClose={onClose}>
      <Label muted>However many modals are open, there is one copy of a toast, on top.</Label>
      <Button look="primary" label="Show a toast" onPress={() => greet(depth)} />
      <Button label="Open another modal" onPress={() => setHasChild(true)} />
      {hasChild && <ModalScreen depth={depth + 1} onClose={() => setHasChild(false)} />}
    </Sheet>
  );
}
