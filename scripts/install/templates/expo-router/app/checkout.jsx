import { Button } from 'react-native';
import { announceOrder } from '../recipes/order';

export default function Checkout() {
  return <Button title="Place order" onPress={announceOrder} />;
}
