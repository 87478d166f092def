import { useState } from 'react';
import OfflineNotice, * as offlineNotice from '../snippets/OfflineNotice';
import SendCode, * as sendCode from '../snippets/SendCode';
import { codeOf } from '../src/code/snippet';
import type { Playground } from './usePlayground';

export function CountdownDemo({ settings, showCode }: Playground) {
  const [email, setEmail] = useState('nellie@example.com');
  return (
    <div className="sign-in">
      <input
        type="email"
        aria-label="Email"
        value={email}
        onChange={({ target }) => setEmail(target.value)}
      />
      <div onClickCapture={() => showCode(codeOf(sendCode))}>
        <SendCode email={email} theme={settings.theme} />
      </div>
    </div>
  );
}

export function OfflineDemo({ showCode }: Playground) {
  const [isOffline, setIsOffline] = useState(false);
  return (
    <>
      <label className="toggle">
        <span>
          <code>{'<Toast open pinned>'}</code> Pretend to be offline
        </span>
        <input
          type="checkbox"
          role="switch"
          checked={isOffline}
          onChange={({ target }) => {
            setIsOffline(target.checked);
            showCode(codeOf(offlineNotice));
          }}
        />
      </label>
      <OfflineNotice isOffline={isOffline} onClose={() => setIsOffline(false)} />
    </>
  );
}
