import { toast } from 'react-native-melba';

export default function offerReceipt() {
  toast.info('Your receipt is ready', {
    description: 'Press to open it',
    onPress: () => toast('Opened'),
  });
}
