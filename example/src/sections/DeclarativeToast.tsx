import { useState } from 'react';
import { Toast } from 'react-native-melba';
import { usePlayground } from '../state/playground';
import { Panel } from '../ui/Panel';
import { Toggle } from '../ui/Toggle';

const CODE = `<Toast
  open={isOffline}
  type="warning"
  title="You are offline"
  description="Changes will sync later"
  pinned
  onClose={() => setIsOffline(false)}
/>`;

export function DeclarativeToast() {
  const { showCode } = usePlayground();
  const [isOffline, setIsOffline] = useState(false);

  return (
    <Panel>
      <Toggle
        name="<Toast open pinned>"
        hint="Pretend to be offline"
        value={isOffline}
        onChange={(value) => {
          setIsOffline(value);
          showCode(CODE);
        }}
      />
      <Toast
        open={isOffline}
        type="warning"
        title="You are offline"
        description="Changes will sync later"
        pinned
        onClose={() => setIsOffline(false)}
      />
    </Panel>
  );
}
