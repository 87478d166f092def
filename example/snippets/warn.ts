import { toast } from 'react-native-melba';

export default function warn() {
  toast.warning('Two peaches left');
}
