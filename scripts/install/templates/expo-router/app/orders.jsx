import { Text } from 'react-native';

export default function Orders() {
  return <Text>Your orders</Text>;
}
