import { useState } from 'react';
import { toast } from 'react-native-melba';
import { Button } from '../ui/Button';
import { Label } from '../ui/Label';
import { Toggle } from '../ui/Toggle';
import { Sheet } from './Sheet';
import { TabBar } from './TabBar';

const TABS = [
  { name: 'Menu', task: 'Add a dessert', outcome: 'Added to your basket' },
  { name: 'Basket', task: 'Place the order', outcome: 'Order placed' },
  { name: 'Table', task: 'Ask for the bill', outcome: 'The bill is on its way' },
] as const;

export function TabBarScreen({ onClose }: { onClose: () => void }) {
  const [tab, setTab] = useState<(typeof TABS)[number]>(TABS[0]);
  const [hasTabBar, setHasTabBar] = useState(true);
  const showToast = () => toast.success(tab.outcome, { position: 'bottom', duration: 8000 });

  return (
    <Sheet
      title={tab.name}
      onClose={onClose}
      footer={hasTabBar && <TabBar tabs={TABS} current={tab} onChange={setTab} />}
    >
      <Label muted>A bottom toast keeps clear of the tab bar, so every tab stays in reach.</Label>
      <Button look="primary" label={tab.task} onPress={showToast} />
      <Toggle
        name="<TabBar />"
        hint="Take it away, and toasts move down"
        value={hasTabBar}
        onChange={setHasTabBar}
      />
    </Sheet>
  );
}
