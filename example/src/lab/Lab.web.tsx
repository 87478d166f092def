import * as React from 'react';
import { createPortal, flushSync } from 'react-dom';
import * as RN from 'react-native';
import * as main from 'react-native-melba';
import * as countdown from 'react-native-melba/countdown';
import * as inbox from 'react-native-melba/inbox';
import * as island from 'react-native-melba/island';
import * as notify from 'react-native-melba/notify';

const melba = { ...main, ...countdown, ...inbox, ...island, ...notify };

// eslint-disable-next-line @typescript-eslint/no-require-imports -- a test decides when it runs
const importAuto = () => require('react-native-melba/auto');

function Bench() {
  const [content, setContent] = React.useState<React.ReactNode>(null);

  React.useEffect(() => {
    const render = (element: React.ReactNode) => flushSync(() => setContent(element));
    Object.assign(window, { lab: { React, RN, createPortal, melba, render, importAuto } });
  }, []);

  return <RN.View style={{ flex: 1 }}>{content}</RN.View>;
}

/** With `?lab` in the address, a blank app that browser tests fill through `window.lab`. */
export const Lab = new URLSearchParams(window.location.search).has('lab') ? Bench : null;
