import {
  toast,
  ToastCard,
} from 'react-native-melba';

// The card alone, anywhere in a layout.
export default function UndoCard(props: {
  onUndo: () => void;
}) {
  function undo() {
    props.onUndo();
    toast.success('Recipe restored');
  }

  return (
    <ToastCard
      testID="undo-card"
      title="Recipe deleted"
      action={{ label: 'Undo', onPress: undo }}
    />
  );
}
