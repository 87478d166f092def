import { toast } from 'react-native-melba';

export default function save() {
  toast.success(
    'Saved',
    'Your recipe is up to date',
  );
}
