import { ToastCard, type ToasterProps } from 'react-native-melba';
import { RaspberryRing } from '../cards/RaspberryRing';
import type { Settings } from './settings';

const HOUSE_DEFAULTS: ToasterProps['defaults'] = {
  progress: 'timer',
  error: { duration: 8000 },
  styles: { toast: { borderRadius: 6 }, title: { fontWeight: '800' } },
};

const renderInRing: ToasterProps['renderToast'] = (toast) => (
  <RaspberryRing>
    <ToastCard {...toast} />
  </RaspberryRing>
);

export function toasterProps({ defaults, renderToast, ...plain }: Settings): ToasterProps {
  return {
    ...plain,
    defaults: defaults ? HOUSE_DEFAULTS : undefined,
    renderToast: renderToast ? renderInRing : undefined,
  };
}
