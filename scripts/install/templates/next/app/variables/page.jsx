import { Toaster } from 'react-native-melba/dom';
import '@/samples/variables.css';

export default function Page() {
  return <Toaster />;
}
