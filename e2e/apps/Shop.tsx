import { CountdownButton, ToastCard, Toaster, useToasts } from 'react-native-melba/dom';

export function Shop() {
  return (
    <main>
      <output>{useToasts().length} open</output>
      <ToastCard type="info" title="Inline" testID="inline" />
      <CountdownButton id="code" seconds={600} onPress={() => {}} />
      <Toaster />
    </main>
  );
}
