import { useState } from 'react';
import * as snippet from '../../snippets/native/TabBar';
import { Button } from '../ui/Button';
import { Label } from '../ui/Label';
import { Toggle } from '../ui/Toggle';
import { Sheet } from './Sheet';
import { Tabs } from './Tabs';

const TABS = [
  { name: 'Menu', task: 'Add a dessert', outcome: 'Added to your basket' },
  { name: 'Basket', task: 'Place the order', outcome: 'Order placed' },
  { name: 'Table', task: 'Ask for the bill', outcome: 'The bill is on its way' },
] as const;

export function TabBarScreen({ onClose }: { onClose: () => void }) {
  const [tab, setTab] = useState<(typeof TABS)[number]>(TABS[0]);
  const [hasTabBar, setHasTabBar] = useState(true);

  return (
    <Sheet
      snippet={snippet}
      title={tab.name}
      onClose={onClose}
      footer={hasTabBar && <Tabs tabs={TABS} current={tab} onChange={setTab} />}
    >
      <Label muted>A bottom toast keeps clear of the tab bar, so every tab stays in reach.</Label>
      <Button look="primary" label={tab.task} onPress={() => snippet.confirm(tab.outcome)} />
      <Toggle
        name="<TabBar />"
        hint="Take it away, and toasts move down"
        value={hasTabBar}
        onChange={setHasTabBar}
      />
    </Sheet>
  );
}
