import { useState } from 'react';
import OfflineNotice, * as snippet from '../../snippets/OfflineNotice';
import { codeOf } from '../code/snippet';
import { usePlayground } from '../state/playground';
import { Panel } from '../ui/Panel';
import { Toggle } from '../ui/Toggle';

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
          showCode(codeOf(snippet));
        }}
      />
      <OfflineNotice isOffline={isOffline} onClose={() => setIsOffline(false)} />
    </Panel>
  );
}
