import { toast } from 'react-native-melba';

export default function boil() {
  toast('The kettle is on');
}
