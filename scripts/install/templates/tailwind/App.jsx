import { useEffect } from 'react';
import { StyleSheet, View } from 'react-native';
import { toast, ToastCard, Toaster } from 'react-native-melba';

const CONTENT = {
  type: 'success',
  description: 'Description',
  action: { label: 'Action' },
  cancel: { label: 'Cancel' },
  closeButton: true,
  progress: 0.5,
};

const CLASSES = {
  toast:
    'w-[300px] rounded-[4px] border-2 border-[#00ff00] bg-[#ff0000] p-[30px] shadow-lg dark:bg-[#000080]',
  icon: 'h-[40px] w-[40px]',
  title: 'text-center text-[24px] font-normal text-[#0000ff]',
  description: 'text-right text-[#00ffff]',
  action: 'rounded-[2px] bg-[#ffff00] px-[20px] text-[16px] font-bold text-[#ff00ff]',
  cancel: 'bg-[#00ff00] transition-colors',
  close: 'bg-[#0000ff]',
  progress: 'bg-[#ff00ff]',
};

const IMPORTANT = { toast: '!bg-[#ff0000] !p-[30px]', title: '!text-[#0000ff]' };

const UNKNOWN = { toast: 'my-toast bg-unheard-of', title: 'text-unheard-of', action: 'btn' };

const styles = StyleSheet.create({
  toast: { backgroundColor: '#ffffff', borderRadius: 10 },
  title: { color: '#000000' },
  action: { color: '#000000' },
});

export function App() {
  useEffect(() => {
    toast('Title', { ...CONTENT, testID: 'classes', classNames: CLASSES, duration: Infinity });
  }, []);

  return (
    <View style={{ flex: 1 }}>
      <ToastCard {...CONTENT} title="Title" testID="plain" />
      <ToastCard {...CONTENT} title="Title" testID="unknown" classNames={UNKNOWN} />
      <ToastCard {...CONTENT} title="Title" testID="styles" classNames={CLASSES} styles={styles} />
      <ToastCard {...CONTENT} title="Title" testID="important" classNames={IMPORTANT} />
      <Toaster />
    </View>
  );
}
