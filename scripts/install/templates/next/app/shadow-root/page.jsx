'use client';

import { useCallback, useState } from 'react';
import { Widget } from '@/samples/Widget';

export default function Page() {
  const [root, setRoot] = useState();
  const attach = useCallback((host) => {
    if (host) setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' }));
  }, []);
  return (
    <>
      <div id="widget" ref={attach} />
      {root && <Widget root={root} />}
    </>
  );
}
