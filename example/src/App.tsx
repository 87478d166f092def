import { Toaster } from 'react-native-melba';

export function App() {
  return <Toaster />;
}
